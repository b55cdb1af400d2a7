import { positionAt } from "@linted/core/internal";
import type { Rule } from "eslint";
import { isTemplated, type Page, pageOf } from "../parser/page.js";

/**
 * A template or a footer may close what another file opened, and a misspelt end tag already leaves an element unclosed.
 */
function isAccountedFor(page: Page): boolean {
  return (
    isTemplated(page) ||
    page.strayEndTags.some(({ name }) => ["body", "head", "html"].includes(name)) ||
    page.elements.some(({ isUnclosed }) => isUnclosed)
  );
}

export const noStrayEndTags: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow end tags that close no element" },
    schema: [],
    messages: { stray: "No <{{name}}> is open here." },
  },
  create: (context) => ({
    Program() {
      const page = pageOf(context.sourceCode.text);
      for (const { name, start, end } of isAccountedFor(page) ? [] : page.strayEndTags) {
        const loc = { start: positionAt(page.lineStarts, start), end: positionAt(page.lineStarts, end) };
        context.report({ loc, messageId: "stray", data: { name } });
      }
    },
  }),
};
