import { lineStartsOf, positionAt } from "@linted/core/internal";
import type { Linter, Rule } from "eslint";
import { type Block, outlineOf } from "../parser/blocks.js";

const CSS = new Set(["", "css", "pcss", "postcss"]);

export function styleSheetsIn(text: string): Block[] {
  return outlineOf(text).blocks.filter(
    ({ name, attributes: { lang = "" }, content }) =>
      name === "style" && CSS.has(lang) && text.slice(...content).trim() !== "",
  );
}

/** A style sheet's messages, at their places in the component. */
export function inComponent(messages: readonly Linter.LintMessage[], sheet: Block, text: string): Linter.LintMessage[] {
  if (messages.length === 0) return [];
  const [offset] = sheet.content;
  const origin = positionAt(lineStartsOf(text), offset);

  function place(line = 1, column = 1): { line: number; column: number } {
    return { line: origin.line + line - 1, column: line === 1 ? origin.column + column : column };
  }

  function move(fix: Rule.Fix): Rule.Fix {
    return { ...fix, range: [fix.range[0] + offset, fix.range[1] + offset] };
  }

  return messages.map((message) => {
    const { line, column, endLine, endColumn, fix, suggestions } = message;
    const end = endLine === undefined ? undefined : place(endLine, endColumn);
    return {
      ...message,
      ...place(line, column),
      ...(end && { endLine: end.line, endColumn: end.column }),
      ...(fix && { fix: move(fix) }),
      ...(suggestions && {
        suggestions: suggestions.map((suggestion) => ({ ...suggestion, fix: move(suggestion.fix) })),
      }),
    };
  });
}
