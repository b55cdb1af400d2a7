import type { ESLint, Linter } from "eslint";

/** The result with other messages, and the counts to match. */
export function withMessages<Result extends object>(result: Result, messages: Linter.LintMessage[]): Result & Omit<ESLint.LintResult, keyof Identity> {
  const errors = messages.filter(({ fatal, severity }) => fatal === true || severity === 2);
  const warnings = messages.filter(({ fatal, severity }) => fatal !== true && severity === 1);
  return {
    ...result,
    messages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
  };
}

type Identity = Pick<ESLint.LintResult, "filePath" | "suppressedMessages" | "usedDeprecatedRules">;

export function sum<Item>(items: readonly Item[], countOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + countOf(item), 0);
}
