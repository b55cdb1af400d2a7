import type { AST } from "eslint";
import type { Edit } from "./edits.js";

/** A comment that speaks of one line. Text that only looks like one can at worst keep that line's layout. */
const LINE_DIRECTIVE =
  /(?:\/[*/]+|<!--|#)\s*(?:@ts-(?:expect-error|ignore)|[a-z]+-disable-(?<own>line)|[a-z]+-disable-next-line|\$Flow[A-Z]|[cv]8 ignore next)/gu;

/** The rest of the comment's line, any lines that hold nothing or a comment, and the line of code. */
const TO_NEXT_CODE = /.*\r?\n(?:[\t ]*(?:\/\/.*)?\r?\n)*(?<code>.*)/uy;

interface Directive {
  /** From the comment's line to the end of the code that it speaks of. */
  readonly range: AST.Range;
  /** The letters and digits of that code. */
  readonly words: string;
}

function wordsOf(code: string): string {
  return code.replaceAll(/[^\p{L}\p{N}]+/gu, "").toLowerCase();
}

function directivesIn(text: string): Directive[] {
  return [...text.matchAll(LINE_DIRECTIVE)].map(({ index, groups }) => {
    const lineStart = text.lastIndexOf("\n", index) + 1;
    if (groups?.own !== undefined) return { range: [lineStart, index], words: wordsOf(text.slice(lineStart, index)) };
    TO_NEXT_CODE.lastIndex = index;
    const next = TO_NEXT_CODE.exec(text);
    return { range: [lineStart, index + (next?.[0].length ?? 0)], words: wordsOf(next?.groups?.code ?? "") };
  });
}

/** Leaves the lines as they are where the printer would wrap code out of a directive's reach. */
export function withoutHarmToDirectives(text: string, printed: string, edits: readonly Edit[]): Edit[] {
  const after = directivesIn(printed);
  const harmed = directivesIn(text).filter(({ words }, index) => !after[index]?.words.includes(words));
  return edits.filter(({ range: [start, end] }) => !harmed.some(({ range }) => start <= range[1] && range[0] < end));
}
