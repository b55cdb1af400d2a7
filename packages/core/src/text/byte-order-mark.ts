const BYTE_ORDER_MARK = "\uFEFF";

/** The mark that the text starts with, or nothing. */
export function bomOf(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
}

/** The text into which ESLint's ranges index. */
export function withoutBom(text: string): string {
  return text.slice(bomOf(text).length);
}
