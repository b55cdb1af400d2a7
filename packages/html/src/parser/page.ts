import { lineStartsOf, memoizeLatest } from "@linted/core/internal";
import { MASK, type Span, withMasks } from "./templates.js";
import { type Fault, type Token, tokenize } from "./tokens.js";
import { buildTree, type Tree } from "./tree.js";

/** A whole page, a fragment or a template. */
export interface Page extends Tree {
  readonly text: string;
  /** The text with its template tags masked. */
  readonly masked: string;
  readonly tokens: readonly Token[];
  readonly lineStarts: readonly number[];
  readonly lineBreak: string;
  readonly fault?: Fault;
}

function read(text: string): Page {
  const masked = withMasks(text);
  const { tokens, fault } = tokenize(text, masked);
  return {
    ...buildTree(tokens),
    text,
    masked,
    tokens,
    fault,
    lineStarts: lineStartsOf(text),
    lineBreak: /\r?\n/u.exec(text)?.[0] ?? "\n",
  };
}

/** The limits, the processor, the parser and the rules ask about one text in turn. */
export const pageOf: (text: string) => Page = memoizeLatest(read);

export function textAt({ text }: Page, { start, end }: Span): string {
  return text.slice(start, end);
}

export function isTemplated({ masked }: Page, span?: Span): boolean {
  return masked.slice(span?.start, span?.end).includes(MASK);
}
