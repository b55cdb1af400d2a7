import type { Context, Exemption, SourceFile } from "@linted/core";
import { indexAt, lineStartsOf, memoizeWeakly, onlyRules } from "@linted/core/internal";
import type { Linter } from "eslint";
import { type Outline, outlineOf, type Statement } from "../parser/outline.js";
import { syntaxOf } from "../files.js";

/** Whether a finding is wrong about the statement that it points at. */
export type Test = (statement: Statement, outline: Outline, message: Linter.LintMessage) => boolean;

const lineStartsIn = memoizeWeakly(({ text }: SourceFile) => lineStartsOf(text, /\r\n|[\n\r\f]/gu));

export function outlineIn({ path, text }: SourceFile, context: Context): Outline {
  return outlineOf(text, syntaxOf(path, context));
}

export function statementAt(
  message: Linter.LintMessage,
  file: SourceFile,
  { statements }: Outline,
): Statement | undefined {
  const offset = (lineStartsIn(file)[message.line - 1] ?? 0) + message.column - 1;
  const index = indexAt(statements, offset, ({ start }) => start);
  return statements[Math.max(index, 0)];
}

export function onStatement(name: string, reason: string, test: Test): Exemption {
  return {
    rules: onlyRules([`css/${name}`]),
    reason,
    applies(_, file, message, context) {
      const outline = outlineIn(file, context);
      const statement = statementAt(message, file, outline);
      return statement !== undefined && test(statement, outline, message);
    },
  };
}
