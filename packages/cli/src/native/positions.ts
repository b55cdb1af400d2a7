import type { AST } from "eslint";

/** Turns the native tools' offsets, which count UTF-8 bytes, into ESLint's indices, which count UTF-16 units. */
export function indexer(text: string): (offset: number) => number {
  const bytes = Buffer.from(text);
  return bytes.length === text.length ? offset => offset : offset => bytes.toString("utf8", 0, offset).length;
}

export function locator(text: string): (range: AST.Range) => AST.SourceLocation {
  const endings = [...text.matchAll(/\r\n|[\n\r\u2028\u2029]/gu)];
  const lineStarts = [0, ...endings.map(({ index, 0: ending }) => index + ending.length)];
  function positionOf(index: number): AST.SourceLocation["start"] {
    const line = lineStarts.findLastIndex(start => start <= index);
    return { line: line + 1, column: index - (lineStarts[line] ?? 0) };
  }
  return ([start, end]) => ({ start: positionOf(start), end: positionOf(end) });
}
