export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/gu;

export function lineStartsOf(text: string): number[] {
  return [0, ...[...text.matchAll(LINE_BREAK)].map(({ index, 0: lineBreak }) => index + lineBreak.length)];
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
  const index = indexAt(lineStarts, offset, start => start);
  return { line: index + 1, column: offset - (lineStarts[index] ?? 0) };
}

/** Both count from 1, as in a message. */
export function offsetAt(lineStarts: readonly number[], { line, column }: { line: number; column: number }): number {
  return (lineStarts[line - 1] ?? 0) + column - 1;
}
