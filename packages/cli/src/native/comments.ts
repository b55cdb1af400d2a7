import type { AST, Linter } from "eslint";
import tokenize from "js-tokens";
import { locator } from "./positions.js";

const WITHOUT_JSX = /\.[cm]?ts$/u;
const DIRECTIVE_START = /\/[*/]\s*eslint\b/gu;

type Comment = AST.Program["comments"][number];

function commentsIn(text: string, file: string): Comment[] {
  const locate = locator(text);
  const comments: Comment[] = [];
  let end = 0;
  for (const { type, value } of tokenize(text, { jsx: !WITHOUT_JSX.test(file) })) {
    const range: AST.Range = [end, (end += value.length)];
    if (type === "SingleLineComment") comments.push({ type: "Line", value: value.slice(2), range, loc: locate(range) });
    if (type === "MultiLineComment") {
      comments.push({ type: "Block", value: value.slice(2, -2), range, loc: locate(range) });
    }
  }
  return comments;
}

/** A tokenizer can take a comment for part of a string. It has not if it sees all that looks like a directive. */
export function canListDirectives(text: string, file: string): boolean {
  const starts = new Set(commentsIn(text, file).map(({ range }) => range?.[0]));
  return [...text.matchAll(DIRECTIVE_START)].every(({ index }) => starts.has(index));
}

/** Gives a script's comments and no code, which is all that ESLint needs to apply directives. */
export const commentsParser: Linter.Parser = {
  meta: { name: "linted/comments" },
  parse(text: string, { filePath }: { filePath: string }): AST.Program {
    const range: AST.Range = [0, text.length];
    const comments = commentsIn(text, filePath);
    return { type: "Program", sourceType: "module", body: [], tokens: [], comments, range, loc: locator(text)(range) };
  },
};
