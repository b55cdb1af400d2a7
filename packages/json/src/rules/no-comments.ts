import type { Rule } from "eslint";
import { commentsOf, programOf } from "../parser/nodes.js";

export const noComments: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow comments in strict JSON" },
    schema: [],
    messages: {
      comment:
        "Strict JSON allows no comment. Remove it or, if the file's reader allows comments, " +
        'rename the file to .jsonc or add it to the "jsonc" option.',
    },
  },
  create: (context) => ({
    Program() {
      for (const { loc } of commentsOf(programOf(context))) context.report({ loc, messageId: "comment" });
    },
  }),
};
