import jsTokens from "js-tokens";
import type { Span } from "../templates.js";

const CSS_STRING = /"(?:[^"\\\r\n]|\\\r\n|\\[^])*"|'(?:[^'\\\r\n]|\\\r\n|\\[^])*'/u.source;
const CSS_COMMENT = /\/\*[^]*?(?:\*\/|$)/u.source;
const CUSTOM_PROPERTY = String.raw`(?<![^\s{;])--[\w-]+:(?:\s*(?:${CSS_STRING}|${CSS_COMMENT}|[^\s;{}]))*`;
const CSS_LITERAL = new RegExp([CSS_STRING, CSS_COMMENT, CUSTOM_PROPERTY].join("|"), "gu");

function isStarredComment(text: string): boolean {
  return text.startsWith("/*") && !/\n(?![ \t]*\*)/u.test(text);
}

function* scriptTokens(code: string, jsx: boolean): Generator<{ index: number; 0: string }> {
  let index = 0;
  for (const { type, value } of jsx ? jsTokens(code, { jsx }) : jsTokens(code)) {
    if (type !== "LineTerminatorSequence" && type !== "JSXText") yield { index, 0: value };
    index += value.length;
  }
}

/**
 * The strings, templates, comments and custom properties that run over several lines, whose indentation is not ours to
 * change.
 */
export function literalsIn(code: string, filename: string): Span[] {
  const candidates = filename.endsWith(".css")
    ? code.matchAll(CSS_LITERAL)
    : scriptTokens(code, filename.endsWith("x"));
  return [...candidates]
    .filter(({ 0: text }) => /[\n\r\u2028\u2029]/u.test(text) && !isStarredComment(text))
    .map(({ index, 0: text }) => ({ start: index, end: index + text.length }));
}

export function isInside(literals: readonly Span[], offset: number): boolean {
  return literals.some(({ start, end }) => start < offset && offset < end);
}
