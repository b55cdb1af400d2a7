import type { Format } from "@linted/core";
import { positionAt } from "@linted/core/internal";
import type { Rule } from "eslint";
import { type Page, pageOf, textAt } from "../../parser/page.js";
import { type Edit, layoutEdits } from "./layout.js";

/** What is wrong, and from where. */
function faultOf(page: Page, edit: Edit): { messageId: string; start: number } {
  const found = textAt(page, edit);
  if (edit.isCode) return { messageId: "code", start: edit.start };
  if (found === "") return { messageId: "finalLineBreak", start: edit.start };
  const lastLine = found.lastIndexOf("\n") + 1;
  if (found.slice(lastLine) !== edit.text.slice(edit.text.lastIndexOf("\n") + 1)) {
    return { messageId: "indent", start: edit.start + lastLine };
  }
  const trailing = found.search(/[ \t]/u);
  if (trailing !== -1 && trailing < lastLine) return { messageId: "trailingSpace", start: edit.start + trailing };
  return { messageId: "blankLines", start: edit.start + lastLine - 1 };
}

export const format: Rule.RuleModule = {
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description:
        "Indent markup and the code in it, and remove trailing spaces and extra blank lines, where none of that renders",
    },
    schema: [
      {
        type: "object",
        properties: { indent: { anyOf: [{ enum: ["tab"] }, { type: "integer", minimum: 0 }] } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ indent: 2 }],
    messages: {
      blankLines: "Too many blank lines.",
      code: "Expected this code on lines of its own, indented by {{width}}.",
      finalLineBreak: "Expected a line break at the end of the page.",
      indent: "Expected an indentation of {{width}}.",
      trailingSpace: "Unexpected white space at the end of the line.",
    },
  },
  create: (context) => ({
    Program() {
      const [{ indent }] = context.options as [Pick<Format, "indent">];
      const page = pageOf(context.sourceCode.text);
      for (const edit of layoutEdits(page, indent === "tab" ? "\t" : " ".repeat(indent))) {
        const { messageId, start } = faultOf(page, edit);
        const count = indent === "tab" ? edit.level : edit.level * indent;
        context.report({
          loc: {
            start: positionAt(page.lineStarts, start),
            end: positionAt(page.lineStarts, edit.isCode ? start : edit.end),
          },
          messageId,
          data: { width: `${count} ${indent === "tab" ? "tab" : "space"}${count === 1 ? "" : "s"}` },
          fix: (fixer) => fixer.replaceTextRange([edit.start, edit.end], edit.text),
        });
      }
    },
  }),
};
