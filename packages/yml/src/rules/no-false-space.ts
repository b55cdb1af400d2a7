import type { Rule } from "eslint";
import { onYaml } from "../parser/nodes.js";

/** A look-alike of a space, where a real one would have been an indent or a separator. */
const FALSE_SPACE = /(?<=^-?|^[\w.-]+:|\n *)[\u00A0\u1680\u2000-\u200B\u202F\u205F\u3000\uFEFF]/u;

export const noFalseSpace: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow look-alikes of the space where YAML needs a real one" },
    schema: [],
    messages: {
      falseSpace:
        "U+{{code}} looks like a space, but YAML reads it as text. Replace it with a space, or quote the text.",
    },
  },
  create: (context) =>
    onYaml({
      YAMLScalar(node) {
        const found = node.style === "plain" ? FALSE_SPACE.exec(node.raw) : null;
        if (!found) return;
        const code = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
        context.report({
          loc: context.sourceCode.getLocFromIndex(node.range[0] + found.index),
          messageId: "falseSpace",
          data: { code },
        });
      },
    }),
};
