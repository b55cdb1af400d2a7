import type { Linter } from "eslint";
import type { Exemption, SourceFile } from "../safeguards/types.js";

export function withoutExempt(file: SourceFile, messages: Linter.LintMessage[], exemptions: readonly Exemption[]): Linter.LintMessage[] {
  let lines: string[] | undefined;
  function flaggedBy({ line, column, endLine, endColumn = 1 }: Linter.LintMessage): string {
    lines ??= file.text.split(/\r\n|[\n\r\u2028\u2029]/u);
    return lines[line - 1]?.slice(column - 1, endLine === line ? endColumn - 1 : undefined) ?? "";
  }
  const isExempt = (message: Linter.LintMessage): boolean =>
    exemptions.some(({ rules, applies }) => rules.test(message.ruleId ?? "") && applies(flaggedBy(message), file, message));
  return messages.filter(message => !isExempt(message));
}
