import type { Rule } from "eslint";
import { type Gap, onGaps, type Wish } from "../parser/gaps.js";

const MOST_LINE_BREAKS = 2;

function wishAtComma({ text: actual, before, after }: Gap): Wish | undefined {
  if (after === ",") return { messageId: "beforeComma", actual, expected: "" };
  return before === "," && !/^[\]}/]/u.test(after) ? { messageId: "afterComma", actual, expected: " " } : undefined;
}

function wishFor(gap: Gap): Wish | undefined {
  const { text, before, after } = gap;
  // Line breaks from before Mac OS X are left as they are.
  if (/\r(?!\n)/u.test(text)) return undefined;
  const lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
  // What follows the last line break is the indent, which has a rule of its own.
  const lines = text.slice(0, text.lastIndexOf("\n") + 1);
  if (after === "") return { messageId: "end", actual: text, expected: lineBreak };
  if (before === "") return { messageId: "start", actual: lines, expected: "" };
  if (lines === "") return wishAtComma(gap);
  const count = lines.split("\n").length - 1;
  const expected = lineBreak.repeat(Math.min(count, MOST_LINE_BREAKS));
  return { messageId: count > MOST_LINE_BREAKS ? "blankLines" : "trailing", actual: lines, expected };
}

export const whitespace: Rule.RuleModule = {
  meta: {
    type: "layout",
    docs: { description: "Enforce the white space around commas, at the ends of lines and at the ends of the file" },
    fixable: "whitespace",
    schema: [],
    messages: {
      start: "The file must not start with a blank line.",
      end: "The file must end with one line break.",
      blankLines: "More than one blank line is not allowed.",
      trailing: "Trailing spaces are not allowed.",
      beforeComma: "A comma takes no space before it.",
      afterComma: "A comma takes one space after it.",
    },
  },
  create: (context) => onGaps(context, wishFor),
};
