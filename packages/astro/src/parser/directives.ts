import { blanked } from "@linted/core/internal";
import type { AST } from "eslint";

const OPENING = "<!--";
const CLOSING = "-->";
const DIRECTIVE = String.raw`\s*eslint(?:-disable(?:-next-line|-line)?|-enable)?(?=\s|-->|\*/)`;

const MARKUP_DIRECTIVE = new RegExp(`^${OPENING}${DIRECTIVE}`, "u");
const BLOCK_DIRECTIVES = new RegExp(String.raw`${OPENING}${DIRECTIVE}[^*]*?${CLOSING}|/\*${DIRECTIVE}[^]*?\*/`, "gu");

export function isMarkupDirective(comment: string): boolean {
  return MARKUP_DIRECTIVE.test(comment);
}

/** The parser gives `<!-- eslint-disable -->` as a token. ESLint applies it once it is among the comments. */
export function addMarkupDirectives(program: AST.Program): void {
  const isDirective = ({ type, value }: AST.Token): boolean =>
    (type as string) === "HTMLComment" && isMarkupDirective(value);
  const directives = program.tokens.filter(isDirective).map(({ value, range, loc }) => ({
    type: "Block" as const,
    value: value.slice(OPENING.length, -CLOSING.length),
    range,
    loc,
  }));
  if (directives.length === 0) return;
  program.tokens = program.tokens.filter((token) => !isDirective(token));
  program.comments = [...program.comments, ...directives].sort((a, b) => (a.range?.[0] ?? 0) - (b.range?.[0] ?? 0));
}

/** The text with all blanked but its directives, which become comments of JavaScript. */
export function onlyDirectives(text: string): string {
  let kept = "";
  for (const { 0: comment, index } of text.matchAll(BLOCK_DIRECTIVES)) {
    const isMarkup = comment.startsWith(OPENING);
    kept += blanked(text.slice(kept.length, index));
    kept += isMarkup ? `/*  ${comment.slice(OPENING.length, -CLOSING.length)} */` : comment;
  }
  return kept + blanked(text.slice(kept.length));
}
