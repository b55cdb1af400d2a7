import type { Linter } from "eslint";
import type { On } from "../decisions.js";
import type { SourceFile } from "./types.js";

/** Drops the findings that their rule's decision exempts. */
export function withoutExempt(file: SourceFile, messages: Linter.LintMessage[], decisionOn: (ruleId: string) => On | undefined): Linter.LintMessage[] {
  let lines: string[] | undefined;
  return messages.filter(({ ruleId, line, column, endLine, endColumn = 1 }) => {
    const exempts = decisionOn(ruleId ?? "")?.exempts;
    if (!exempts) return true;
    lines ??= file.text.split(/\r\n|[\n\r\u2028\u2029]/u);
    return !exempts(lines[line - 1]?.slice(column - 1, endLine === line ? endColumn - 1 : undefined) ?? "", file);
  });
}
