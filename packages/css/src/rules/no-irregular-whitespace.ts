import { nameOf } from "../parser/outline.js";
import { tokenTypes } from "../parser/token-types.js";
import { outlineRule, type Rule } from "./outline-rule.js";

/** These look like a space, or like nothing, and CSS takes them for a part of a name. */
const IRREGULAR = /[\v\u0085\u00A0\u1680\u180E\u2000-\u200B\u2028\u2029\u202F\u205F\u3000\uFEFF]/u;
const TEXTS = new Set([tokenTypes.Comment, tokenTypes.String, tokenTypes.Url]);

export const rule: Rule = outlineRule(
  "Disallow characters that only look like white space, outside strings and comments",
  function* ({ statements, text: whole, tokens }) {
    if (!IRREGULAR.test(whole)) return;
    // The strings of a grid are lists of names.
    const grids = statements.filter((statement) => nameOf(statement).startsWith("grid"));
    const rows = new Set(grids.flatMap(({ head }) => head.tokens).filter(({ type }) => type === tokenTypes.String));
    for (const token of tokens) {
      const { type, start, text } = token;
      const index = TEXTS.has(type) && !rows.has(token) ? -1 : text.search(IRREGULAR);
      if (index === -1) continue;
      const code = (text.codePointAt(index) ?? 0).toString(16).toUpperCase().padStart(4, "0");
      const at = { start: start + index, end: start + index + 1 };
      yield { at, message: `U+${code} is no white space in CSS. Write a plain space, or remove it.` };
    }
  },
);
