import { lineStartsOf, positionAt } from "@linted/core/internal";
import type { AST } from "eslint";

/** Turns the native tools' offsets, which count UTF-8 bytes, into ESLint's indices, which count UTF-16 units. */
export function indexer(text: string): (offset: number) => number {
  const bytes = Buffer.from(text);
  return bytes.length === text.length ? (offset) => offset : (offset) => bytes.toString("utf8", 0, offset).length;
}

export function locator(text: string): (range: AST.Range) => AST.SourceLocation {
  const lineStarts = lineStartsOf(text);
  return ([start, end]) => ({ start: positionAt(lineStarts, start), end: positionAt(lineStarts, end) });
}
