import { tokenize } from "@eslint/css-tree";
import { lazyModule } from "@linted/core";
import type { Syntax } from "../files.js";
import type * as ScssTokens from "../upstream/scss-tokens.js";
import { type Span, type Token, tokenTypes } from "./token-types.js";

export type { Span, Token };

const scssTokens = lazyModule<typeof ScssTokens>(import.meta.url, "../upstream/scss-tokens.js");

/** A token that is neither white space nor a comment, with what surrounds it. */
export interface Term extends Token {
  /** The innermost call around it, as `calc(`, or else `[` or `{`. Plain parentheses do not count. */
  readonly within: string;
  /** How many brackets of any kind are open. A bracket stands outside its own pair. */
  readonly depth: number;
  /** Whether white space stands before it. */
  readonly isApart: boolean;
}

const { Comment, Dimension, LeftParenthesis, Percentage, WhiteSpace } = tokenTypes;
const NUMERIC = new Set([Dimension, Percentage, tokenTypes.Number]);

export const CLOSERS: ReadonlyMap<number, number> = new Map([
  [tokenTypes.Function, tokenTypes.RightParenthesis],
  [LeftParenthesis, tokenTypes.RightParenthesis],
  [tokenTypes.LeftSquareBracket, tokenTypes.RightSquareBracket],
  [tokenTypes.LeftCurlyBracket, tokenTypes.RightCurlyBracket],
]);
export const CLOSING: ReadonlySet<number> = new Set(CLOSERS.values());

export function tokensOf(text: string, syntax: Syntax = "css"): Token[] {
  const tokens: Token[] = [];
  function readUpTo(limit: number): void {
    const from = tokens.at(-1)?.end ?? 0;
    const part = text.slice(from, limit);
    tokenize(part, (type, start, end) => {
      const written = part.slice(start, end);
      // Cut off from the string that follows, `url(` looks like a whole address.
      const isCall = from + end < text.length && type === tokenTypes.Url && written.endsWith("(");
      tokens.push({ type: isCall ? tokenTypes.Function : type, start: from + start, end: from + end, text: written });
    });
  }

  for (const literal of syntax === "css" ? [] : scssTokens().literalsIn(text)) {
    readUpTo(literal.start);
    tokens.push(literal);
  }
  readUpTo(text.length);
  return tokens;
}

export function isSpace(token: Token | undefined): boolean {
  return token?.type === WhiteSpace;
}

export function isComment({ type }: Token): boolean {
  return type === Comment;
}

export function isNumeric(token: Token | undefined): boolean {
  return NUMERIC.has(token?.type ?? NaN);
}

/** In lower case. It is empty for anything but a dimension. */
export function unitOf({ type, text }: Token): string {
  return type === Dimension ? text.toLowerCase().replace(/^[+-]?\d*\.?\d+(?:e[+-]?\d+)?/u, "") : "";
}

export function textOf(tokens: readonly Token[] = []): string {
  return tokens.map(({ text }) => text).join("");
}

export function termsOf(tokens: readonly Token[] = []): Term[] {
  const terms: Term[] = [];
  const open: string[] = [];
  let isApart = false;
  for (const token of tokens) {
    const { type, start, end, text } = token;
    if (isSpace(token) || isComment(token)) {
      isApart ||= isSpace(token);
      continue;
    }
    if (CLOSING.has(type)) open.pop();
    const within = open.at(-1) ?? "";
    terms.push({ type, start, end, text, within, depth: open.length, isApart });
    if (CLOSERS.has(type)) open.push(type === LeftParenthesis ? within : text.toLowerCase());
    isApart = false;
  }
  return terms;
}

/** The terms between the bracket at an index and its partner. */
export function contentsOf(terms: readonly Term[], index: number): Term[] {
  const depth = terms[index]?.depth ?? 0;
  let end = index + 1;
  while ((terms[end]?.depth ?? depth) > depth) end += 1;
  return terms.slice(index + 1, end);
}

/** Cuts terms at their outermost separators. */
export function splitAt(separator: RegExp, terms: readonly Term[]): Term[][] {
  const parts: Term[][] = [[]];
  for (const term of terms) {
    if (term.depth === terms[0]?.depth && separator.test(term.text)) parts.push([]);
    else parts.at(-1)?.push(term);
  }
  return parts.filter((part) => part.length > 0);
}

export function spanOver(tokens: readonly Span[]): Span {
  return { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
}

/** The terms as they are written, with one space for any white space. */
export function phraseOf(terms: readonly Term[]): string {
  return terms.map(({ isApart, text }, index) => (isApart && index > 0 ? ` ${text}` : text)).join("");
}
