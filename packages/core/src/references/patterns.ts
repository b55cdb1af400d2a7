/** The source of a pattern that matches a text and nothing else. */
export function literally(text: string): string {
  return text.replaceAll(/[$()*+.?[\\\]^{|}]/gu, String.raw`\$&`);
}
