import type { AST, Rule } from "eslint";
import { programOf } from "../nodes.js";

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
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;

    function expect(range: AST.Range, expected: string, messageId: string): void {
      const actual = text.slice(...range);
      if (actual === expected || /[\n\r]/u.test(actual)) return;
      const loc = { start: sourceCode.getLocFromIndex(range[0]), end: sourceCode.getLocFromIndex(range[1]) };
      context.report({ loc, messageId, fix: fixer => fixer.replaceTextRange(range, expected) });
    }

    return {
      Program() {
        const { tokens } = programOf(context);
        for (const [index, { type, value, range: [start, end] }] of tokens.entries()) {
          const [before, after] = [tokens[index - 1], tokens[index + 1]];
          if (type !== "Punctuator" || value !== "," || !before || !after) continue;
          // Some readers take a comma that touches a colon or a tag for a part of it.
          const lead = text.slice(tokens[index - 2]?.range[0], before.range[1]);
          if (!/(?::|!\S*)$/u.test(lead)) expect([before.range[1], start], "", "beforeComma");
          if (after.value !== "]" && after.value !== "}") expect([end, after.range[0]], " ", "afterComma");
        }
        if (/[^\n\r]/u.test(text.slice(-1))) expect([text.length, text.length], "\n", "end");
      },
    };
  },
};
