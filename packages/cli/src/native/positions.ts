import type { Linter } from "eslint";

type Place = Required<Pick<Linter.LintMessage, "column" | "endColumn" | "endLine" | "line">>;

/** Turns the native tools' offsets, which count UTF-8 bytes, into ESLint's indices, which count UTF-16 units. */
export function indexer(text: string): (offset: number) => number {
  const bytes = Buffer.from(text);
  return bytes.length === text.length ? offset => offset : offset => bytes.toString("utf8", 0, offset).length;
}

export function locator(text: string): (start: number, end: number) => Place {
  const lineStarts = [0, ...[...text.matchAll(/\r\n|[\n\r\u2028\u2029]/gu)].map(({ index, 0: ending }) => index + ending.length)];
  const lineOf = (index: number): number => lineStarts.findLastIndex(start => start <= index);
  const columnOf = (index: number): number => index - (lineStarts[lineOf(index)] ?? 0);
  return (start, end) => ({ line: lineOf(start) + 1, column: columnOf(start) + 1, endLine: lineOf(end) + 1, endColumn: columnOf(end) + 1 });
}
