import type { Rule } from "eslint";
import { checkGaps, type Wish } from "../parser/gaps.js";

function wishAtComma(before: string, after: string): Wish | undefined {
  if (after === ",") return { messageId: "beforeComma", expected: "" };
  return before === "," && after !== "]" && after !== "}" ? { messageId: "afterComma", expected: " " } : undefined;
}

export const whitespace: Rule.RuleModule = {
  meta: {
    type: "layout",
    docs: { description: "Enforce the spaces around commas, and a line break at the end of the file" },
    fixable: "whitespace",
    schema: [],
    messages: {
      end: "The file must end with a line break.",
      beforeComma: "A comma takes no space before it.",
      afterComma: "A comma takes one space after it.",
    },
  },
  create: (context) => ({
    Program() {
      checkGaps(context, wishAtComma);
      const { text } = context.sourceCode;
      if (text === "" || text.endsWith("\n")) return;
      const loc = context.sourceCode.getLocFromIndex(text.length);
      context.report({ loc, messageId: "end", fix: (fixer) => fixer.insertTextAfterRange([0, text.length], "\n") });
    },
  }),
};
