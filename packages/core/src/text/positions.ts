import { lazy, memoizeWeakly } from "../memoize.js";
import type { SourceFile } from "../safeguards/types.js";

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/gu;

/** Turns a message's line and column into an offset. */
export type Locate = (line: number, column: number) => number;

export function lineStartsOf(text: string, lineBreaks = LINE_BREAK): number[] {
  const ends = [...text.matchAll(lineBreaks)].map(({ index, 0: lineBreak }) => index + lineBreak.length);
  return [0, ...ends];
}

/** The index of the last item that starts at or before an offset, or -1. The items are in order. */
export function indexAt<Item>(items: readonly Item[], offset: number, startOf: (item: Item) => number): number {
  let low = -1;
  let high = items.length;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    const item = items[middle];
    if (item !== undefined && startOf(item) <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** Lines count from 1 and columns from 0, as in a syntax tree. */
export function positionAt(lineStarts: readonly number[], offset: number): { line: number; column: number } {
  const index = indexAt(lineStarts, offset, (start) => start);
  return { line: index + 1, column: offset - (lineStarts[index] ?? 0) };
}

/** The lines are found at the first call. */
export const locatorIn: (file: SourceFile) => Locate = memoizeWeakly(({ text }) => {
  const lineStarts = lazy(() => lineStartsOf(text));
  return (line, column) => (lineStarts()[line - 1] ?? text.length) + column - 1;
});

interface Place {
  readonly line: number;
  readonly column: number;
}

/** Where a message starts in its file. */
export function offsetOf({ line, column }: Place, file: SourceFile): number {
  return locatorIn(file)(line, column);
}

/** Sorts messages as ESLint does. */
export function byPlace(one: Place, other: Place): number {
  return one.line - other.line || one.column - other.column;
}

/** Spaces in the place of all but the line breaks, so that no position moves. */
export function blanked(text: string): string {
  return text.replaceAll(/[^\n\r\u2028\u2029]+/gu, (line) => " ".repeat(line.length));
}
