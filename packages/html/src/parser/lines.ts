export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/gu;

/** Both count from 1, as in a message. */
export function offsetAt(lineStarts: readonly number[], { line, column }: { line: number; column: number }): number {
  return (lineStarts[line - 1] ?? 0) + column - 1;
}
