import type { Exemption } from "@linted/core";

export const assertionWithoutAwait: Exemption = {
  since: 2,
  rules: /\/no-floating-promises$/u,
  reason: "`linted-playwright/no-missing-await` reports the same statement, with or without Playwright's types",
  applies: (_, __, { line, column }, { findings }) =>
    findings.some(
      (other) =>
        other.ruleId === "linted-playwright/no-missing-await" && other.line === line && other.column === column,
    ),
};
