import fs from "node:fs";
import type { ESLint } from "eslint";

function findingsIn(report: string): Set<string> {
  const results = JSON.parse(fs.readFileSync(report, "utf8")) as ESLint.LintResult[];
  return new Set(
    results.flatMap(({ filePath, messages }) =>
      messages.map(({ line, ruleId }) => `${filePath}:${line} ${ruleId ?? ""}`),
    ),
  );
}

/** Of the findings in either JSON report, by file, line and rule, how many are in both. */
export function agreement(report: string, otherReport: string): { shared: number; all: number } {
  const [one, other] = [findingsIn(report), findingsIn(otherReport)];
  return { shared: [...one].filter((finding) => other.has(finding)).length, all: new Set([...one, ...other]).size };
}
