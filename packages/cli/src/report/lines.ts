// Fits text to the terminal, which would otherwise break it in the middle of a word.
import { stripVTControlCharacters } from "node:util";

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uFF01-\uFF60]/gu;

/** How many columns a text takes. */
export function widthOf(text: string): number {
  return stripVTControlCharacters(text)
    .replaceAll(WIDE, "ww")
    .replaceAll(/\p{Mark}/gu, "")
    .replaceAll(/./gsu, "w").length;
}

/** Breaks a line between words. What follows is indented further, and a word that is too long stays whole. */
export function wrapped(line: string, width: number): string[] {
  // A code frame is cut to fit.
  if (line.length <= width / 2 || line.includes("│")) return [line];
  const [lead = "", label = ""] = /^ *(?=(help: )?)/u.exec(line) ?? [];
  const indent = " ".repeat(lead.length + (label.length || 2));
  const lines: string[] = [];
  let current = "";
  for (const word of line.match(/ *[^ ]+/gu) ?? []) {
    const isFull = current !== "" && widthOf(current + word) > width;
    if (isFull) lines.push(current);
    current = isFull ? indent + word.trimStart() : current + word;
  }
  return [...lines, current];
}
