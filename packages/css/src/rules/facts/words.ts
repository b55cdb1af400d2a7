export function wordsOf(text: string): string[] {
  return text.trim().split(/\s+/u);
}
