import type { Linter } from "eslint";

export function severityOf(entry: Linter.RuleEntry | undefined): Linter.Severity {
  const severity = Array.isArray(entry) ? entry[0] : (entry ?? 0);
  return typeof severity === "number" ? severity : ({ off: 0, warn: 1, error: 2 } as const)[severity];
}
