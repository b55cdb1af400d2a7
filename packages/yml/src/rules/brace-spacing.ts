import type { Rule } from "eslint";
import { checkGaps } from "../parser/gaps.js";

export const braceSpacing: Rule.RuleModule = {
  meta: {
    type: "layout",
    docs: { description: "Enforce the space inside the braces of a flow mapping" },
    fixable: "whitespace",
    schema: [{ enum: ["always", "never"] }],
    messages: { one: "This brace takes one space inside it.", none: "This brace takes no space inside it." },
  },
  create: (context) => ({
    Program() {
      checkGaps(context, (before, after) => {
        if (before !== "{" && after !== "}") return undefined;
        const isTight = context.options[0] === "never" || before + after === "{}";
        return isTight ? { messageId: "none", expected: "" } : { messageId: "one", expected: " " };
      });
    },
  }),
};
