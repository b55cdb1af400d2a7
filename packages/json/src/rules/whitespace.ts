import type { Rule } from "eslint";
import { type Gap, gapsIn } from "../nodes.js";

const MOST_LINE_BREAKS = 2;

interface Wish {
  readonly messageId: string;
  /** The start of the gap, as it is and as it should be. */
  readonly actual: string;
  readonly expected: string;
}

function wishFor({ text, before, after }: Gap): Wish | undefined {
  const lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
  // What follows the last line break is the indent, which has a rule of its own.
  const lines = text.slice(0, text.lastIndexOf("\n") + 1);
  if (after === "") return { messageId: "end", actual: text, expected: lineBreak };
  if (before === "") return { messageId: "start", actual: lines, expected: "" };
  if (lines !== "") {
    const count = lines.split("\n").length - 1;
    const expected = lineBreak.repeat(Math.min(count, MOST_LINE_BREAKS));
    return { messageId: count > MOST_LINE_BREAKS ? "blankLines" : "trailing", actual: lines, expected };
  }
  if (text.includes("\r")) return undefined;
  if (after === ",") return { messageId: "beforeComma", actual: text, expected: "" };
  return before === "," && !/^[\]}/]/u.test(after) ? { messageId: "afterComma", actual: text, expected: " " } : undefined;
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
  create: context => ({
    Program() {
      const { sourceCode } = context;
      for (const gap of gapsIn(context)) {
        const wish = wishFor(gap);
        if (!wish || wish.actual === wish.expected) continue;
        const end = gap.start + wish.actual.length;
        context.report({
          loc: { start: sourceCode.getLocFromIndex(gap.start), end: sourceCode.getLocFromIndex(end) },
          messageId: wish.messageId,
          fix: fixer => fixer.replaceTextRange([gap.start, end], wish.expected),
        });
      }
    },
  }),
};
