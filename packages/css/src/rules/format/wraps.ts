import { ancestorsOf, type Statement } from "../../parser/outline.js";
import { isSpace, type Token } from "../../parser/tokens.js";
import type { Style } from "./malva.js";

/** A token, and the white space before it. */
export interface Word {
  readonly gap: string;
  readonly token: Token;
}

const LINE_BREAK = /[\n\r]/u;
const PUNCTUATION = /^[,:/()[\]>+~*]$/u;

export function wordsOf(tokens: readonly Token[]): Word[] {
  return tokens.flatMap((token, index) => {
    const before = tokens[index - 1];
    return isSpace(token) ? [] : { gap: isSpace(before) ? (before?.text ?? "") : "", token };
  });
}

/** Whether two neighbours that were on two lines come to share one. Punctuation may move across a line break. */
function joinsLines(written: readonly Word[], formatted: readonly Word[]): boolean {
  let [wasApart, isApart] = [false, false];
  for (const [index, { gap, token }] of written.entries()) {
    wasApart ||= LINE_BREAK.test(gap);
    isApart ||= LINE_BREAK.test(formatted[index]?.gap ?? "");
    if (PUNCTUATION.test(token.text)) continue;
    if (wasApart && !isApart) return true;
    [wasApart, isApart] = [false, false];
  }
  return false;
}

/** Where Malva would join lines of a head, it gets the author's line breaks. Each selector still gets a line. */
export function withWraps(statement: Statement, written: Word[], formatted: Word[], { indent }: Style): Word[] {
  if (!joinsLines(written, formatted)) return formatted;
  const step = indent === "tab" ? "\t" : " ".repeat(indent);
  const outermost = ancestorsOf(statement).length;
  /** The indent of the line that each open parenthesis is on. */
  const open: number[] = [];
  let level = outermost;

  function gapBefore({ gap, token }: Word, index: number): string {
    const previous = formatted[index - 1]?.token.text ?? "";
    const startsSelector = statement.kind === "rule" && open.length === 0 && previous === ",";
    if (startsSelector || LINE_BREAK.test(written[index]?.gap ?? "")) {
      level = (open.at(-1) ?? outermost) + (startsSelector || token.text === ")" ? 0 : 1);
      return `\n${step.repeat(level)}`;
    }
    if (!LINE_BREAK.test(gap)) return gap;
    return previous.endsWith("(") || token.text === ")" ? "" : " ";
  }

  return formatted.map((word, index) => {
    const gap = gapBefore(word, index);
    if (word.token.text.endsWith("(")) open.push(level);
    if (word.token.text === ")") open.pop();
    return { ...word, gap };
  });
}
