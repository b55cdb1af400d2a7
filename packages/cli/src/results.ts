import type { ESLint, Linter } from "eslint";

/** The id of a warning on a directive that only looks needless, which no flag turns into a failure. */
export const UNCONFIRMED_DIRECTIVE = "unconfirmedDirective";

type Uncounted = Partial<ESLint.LintResult> &
  Pick<ESLint.LintResult, "filePath" | "suppressedMessages" | "usedDeprecatedRules">;

/** The result with other messages, and the counts to match. */
export function withMessages(result: Uncounted, messages: Linter.LintMessage[]): ESLint.LintResult {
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

/** The result that ESLint would give for a file with these messages, with its keys in the same order. */
export function resultOf(filePath: string, source: string, messages: Linter.LintMessage[]): ESLint.LintResult {
  const { usedDeprecatedRules, ...counted } = withMessages(
    { filePath, messages, suppressedMessages: [], usedDeprecatedRules: [] },
    messages,
  );
  return { ...counted, ...(messages.length > 0 && { source }), usedDeprecatedRules };
}

/** Whether the result is only ESLint's warning that a named file is not linted. */
export function isIgnoredFile({ messages: [first, ...rest] }: ESLint.LintResult): boolean {
  return first?.ruleId === null && rest.length === 0 && first.message.startsWith("File ignored");
}
