import type { CSSRuleDefinition } from "@eslint/css";
import { lazyModule } from "@linted/core";
import type * as Layout from "./layout.js";
import type { Style } from "./malva.js";

const layout = lazyModule<typeof Layout>(import.meta.url, "./layout.js");

const LONGEST_EXCERPT = 60;

function visible(text: string): string {
  const shown = text
    .replaceAll(/\r\n?|\n/gu, "⏎")
    .replaceAll("\t", "↹")
    .replaceAll(" ", "·");
  return shown.length > LONGEST_EXCERPT ? `${shown.slice(0, LONGEST_EXCERPT)}…` : shown;
}

/** Joins the edits of each line, which makes one finding of them. */
function byLine(source: string, edits: readonly Layout.Edit[]): Layout.Edit[] {
  const joined: Layout.Edit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    const between = last ? source.slice(last.end, edit.start) : "\n";
    if (!last || /[\r\n]/u.test(between)) joined.push(edit);
    else joined[joined.length - 1] = { start: last.start, end: edit.end, text: last.text + between + edit.text };
  }
  return joined;
}

export const rule: CSSRuleDefinition<{ RuleOptions: [Style]; MessageIds: "delete" | "insert" | "replace" }> = {
  meta: {
    type: "layout",
    fixable: "code",
    docs: { description: "Lay out style sheets as the Malva formatter does" },
    schema: [
      {
        type: "object",
        properties: {
          indent: { anyOf: [{ enum: ["tab"] }, { type: "integer", minimum: 0 }] },
          quotes: { enum: ["double", "single", "preserve"] },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ indent: 2, quotes: "double" }],
    messages: {
      delete: "Delete `{{found}}`.",
      insert: "Insert `{{wanted}}`.",
      replace: "Replace `{{found}}` with `{{wanted}}`.",
    },
  },
  create: (context) => ({
    StyleSheet() {
      const {
        sourceCode,
        options: [style],
      } = context;
      for (const { start, end, text } of byLine(sourceCode.text, layout().layoutEdits(sourceCode.text, style))) {
        const removal = text === "" ? "delete" : "replace";
        context.report({
          loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
          messageId: start === end ? "insert" : removal,
          data: { found: visible(sourceCode.text.slice(start, end)), wanted: visible(text) },
          fix: (fixer) => fixer.replaceTextRange([start, end], text),
        });
      }
    },
  }),
};
