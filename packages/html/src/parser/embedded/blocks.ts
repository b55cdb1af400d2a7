import { lineStartsOf, memoizeWeakly } from "@linted/core/internal";
import { attributeOf } from "../elements.js";
import { isTemplated, type Page, textAt } from "../page.js";
import type { Span } from "../templates.js";
import { type Element, isWithin } from "../tree.js";
import { type Kind, kindOf } from "./kinds.js";
import { isInside, literalsIn } from "./literals.js";

export interface Line {
  /** Where it starts in the block's text. */
  readonly start: number;
  /** Where that is in the page. */
  readonly pageStart: number;
  /** How many characters of indentation were taken off it. */
  readonly margin: number;
  /** With its line break. */
  readonly text: string;
  /** Whether it takes the block's indentation, which blank lines and the inner lines of literals do not. */
  readonly isIndented: boolean;
}

/** A script or a style sheet in a page. */
export interface Block {
  readonly element: Element;
  readonly kind: Kind;
  /** All that stands between the tags. */
  readonly content: Span;
  /** The code as a file of its own would hold it: at the left edge, and with one final line break. */
  readonly text: string;
  readonly lines: readonly Line[];
  /** What all its lines start with in the page. */
  readonly indent: string;
  readonly startsOnOwnLine: boolean;
  /** Where the code ends in the page. */
  readonly end: number;
}

function commonPrefix(one: string, other: string): string {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length += 1;
  return one.slice(0, length);
}

function isPlainCode(page: Page, element: Element, content: Span): boolean {
  const code = textAt(page, content).trim();
  const isEscaped = isWithin(element, ["svg"]) && /&#?\w+;/u.test(code);
  return (
    code !== "" &&
    !/^<!(?:--|\[CDATA\[)/u.test(code) &&
    !isEscaped &&
    !isTemplated(page, content) &&
    !attributeOf(element.open, "src")
  );
}

function blockOf(page: Page, element: Element, kind: Kind, content: Span): Block {
  const whole = textAt(page, content);
  const lead = whole.slice(0, whole.length - whole.trimStart().length);
  const startsOnOwnLine = lead.includes("\n");
  const start = content.start + (startsOnOwnLine ? lead.lastIndexOf("\n") + 1 : lead.length);
  const end = content.start + whole.trimEnd().length;
  const code = page.text.slice(start, end) + page.lineBreak;

  const literals = literalsIn(code, kind.filename);
  const rows = lineStartsOf(code).map((offset, index, all) => {
    const text = code.slice(offset, all[index + 1]);
    return {
      offset,
      text,
      space: /^[ \t]*/u.exec(text)?.[0] ?? "",
      isLiteral: isInside(literals, offset),
      isBlank: text.trim() === "",
    };
  });
  const spaces = rows
    .slice(startsOnOwnLine ? 0 : 1)
    .filter(({ isLiteral, isBlank }) => !isLiteral && !isBlank)
    .map(({ space }) => space);
  const indent = spaces.reduce(commonPrefix, spaces[0] ?? "");

  let length = 0;
  const lines = rows.map(({ offset, text, space, isLiteral, isBlank }) => {
    const margin = isLiteral ? 0 : Math.min(space.length, isBlank ? Infinity : indent.length);
    const pageStart = Math.min(start + offset + margin, end);
    const line = { start: length, pageStart, margin, text: text.slice(margin), isIndented: !isLiteral && !isBlank };
    length += line.text.length;
    return line;
  });
  return { element, kind, content, lines, indent, startsOnOwnLine, end, text: lines.map(({ text }) => text).join("") };
}

export const blocksIn: (page: Page) => readonly Block[] = memoizeWeakly((page: Page) =>
  page.elements.flatMap((element) => {
    const kind = kindOf(element);
    const content = { start: element.open.end, end: element.close?.start ?? element.open.end };
    return kind && isPlainCode(page, element, content) ? blockOf(page, element, kind, content) : [];
  }),
);
