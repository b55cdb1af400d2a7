import type { Rule } from "eslint";

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/u;

/** A name, a literal or a pair of empty brackets. A lone brace, comma or operator may move to another line. */
const CONTENT = /[\p{L}\p{N}_$"'`]|[([{]\s*[)\]}]/u;

const LEADING_MARK = /^(?:[:<]|\((?!\s*\)))/u;

function linesWithContent(text: string): number {
  const [first = "", ...others] = text.split(LINE_BREAK);
  return Number(first.trim() !== "") + others.filter((line) => CONTENT.test(line)).length;
}

function wholeLines(text: string, [start, end]: Rule.Fix["range"]): Record<"lead" | "rest", string> {
  let from = start;
  while (from > 0 && !LINE_BREAK.test(text.charAt(from - 1))) from -= 1;
  let to = end;
  while (to < text.length && !LINE_BREAK.test(text.charAt(to))) to += 1;
  return { lead: text.slice(from, start), rest: text.slice(end, to) };
}

/** Whether a fix pulls what is on one line up to the end of another. */
export function joinsLines(text: string, { range, text: replacement }: Rule.Fix): boolean {
  const replaced = text.slice(Math.max(range[0], 0), range[1]);
  if (!LINE_BREAK.test(replaced)) return false;
  const { lead, rest } = wholeLines(text, range);
  return linesWithContent(lead + replacement + rest) < linesWithContent(lead + replaced + rest);
}

/** In the place of a fix that closes the gap before a colon or an opening bracket, one that moves only that mark up. */
export function withMarkMovedUp(text: string, fix: Rule.Fix): Rule.Fix | undefined {
  const {
    range: [start, end],
    text: replacement,
  } = fix;
  const gap = text.slice(start, end);
  const [mark] = LEADING_MARK.exec(text.slice(end)) ?? [];
  if (mark === undefined || (gap + replacement).trim() !== "") return undefined;
  return { range: [start, end + mark.length], text: replacement + mark + gap };
}
