import type { Rule } from "eslint";
import { onGaps } from "../parser/gaps.js";

export const braceSpacing: Rule.RuleModule = {
  meta: {
    type: "layout",
    docs: { description: "Enforce the space inside the braces of an object" },
    fixable: "whitespace",
    schema: [{ enum: ["always", "never"] }],
    messages: { one: "This brace takes one space inside it.", none: "This brace takes no space inside it." },
  },
  create: (context) =>
    onGaps(context, ({ text: actual, before, after }) => {
      if ((before !== "{" && after !== "}") || after.startsWith("/") || /[\n\r]/u.test(actual)) return undefined;
      const isTight = context.options[0] === "never" || before + after === "{}";
      return isTight ? { messageId: "none", actual, expected: "" } : { messageId: "one", actual, expected: " " };
    }),
};
