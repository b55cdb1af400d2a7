import type { Rule } from "eslint";
import { gapsIn } from "../parser/gaps.js";

/** `\u{…}` passes here, since the plugin has a rule for it. */
const IN_STRINGS = /\\["\\/bfnrtu]|(?<escape>\\.)|(?<continuation>\\(?:\r\n|[^]))|(?<control>[^ -\u{10FFFF}])/gu;
const ODD_SPACES = /[^ \t\r\n]+/gu;

function codeOf(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
}

export const validCharacters: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow the escapes, control characters and white space that JSON does not have" },
    schema: [],
    messages: {
      escape: String.raw`JSON has no escape {{escape}}. Write \\ for a backslash, or \u and four hex digits for a character.`,
      continuation: "A JSON string cannot go on in the next line. Join the lines.",
      control: String.raw`A JSON string cannot hold the control character U+{{code}}. Write \u{{code}}.`,
      space: "U+{{code}} is not white space in JSON. Replace it with a space.",
    },
  },
  create(context) {
    function report(start: number, { length }: string, messageId: string, data: Record<string, string>): void {
      const { sourceCode } = context;
      context.report({
        loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(start + length) },
        messageId,
        data,
      });
    }

    return {
      Program() {
        for (const { start, text, after } of gapsIn(context)) {
          for (const { 0: spaces, index } of text.matchAll(ODD_SPACES)) {
            report(start + index, spaces, "space", { code: codeOf(spaces) });
          }
          if (!after.startsWith('"')) continue;
          for (const { index, groups: { escape, continuation, control } = {} } of after.matchAll(IN_STRINGS)) {
            const offset = start + text.length + index;
            if (escape !== undefined) report(offset, escape, "escape", { escape });
            if (continuation !== undefined) report(offset, continuation, "continuation", {});
            if (control !== undefined) report(offset, control, "control", { code: codeOf(control) });
          }
        }
      },
    };
  },
};
