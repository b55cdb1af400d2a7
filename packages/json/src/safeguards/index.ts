import { lazyModule, type Safeguards, type SourceFile } from "@linted/core";
import { tooDeep } from "@linted/core/internal";
import type * as Meaning from "./meaning.js";
import { isTemplate } from "./templates.js";

const DEEPEST_NESTING = 256;
const SHORTEST_MINIFIED = 1000;

const COMMENTS = /\/\/.*|\/\*[^]*?(?:\*\/|$)/gu;
/** Strings and comments are matched so that the brackets in them do not count. */
const BRACKETS = /[[\]{}()]|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)/gu;
/** The rules that only a user turns on, and whose very purpose is to reorder or rewrite. */
const REWRITES_ON_PURPOSE = /^jsonc\/(?:sort-|no-(?:floating-decimal|hexadecimal-numeric-literals|plus-sign)$)/u;

const loadMeaning = lazyModule<typeof Meaning>(import.meta.url, "./meaning.js");

export function hasNoValue({ text }: SourceFile): boolean {
  return !/^\s*[^\s/]/u.test(text) && text.replaceAll(COMMENTS, "").trim() === "";
}

function nestingRefusal({ text }: SourceFile): string | undefined {
  let depth = 0;
  for (const [token] of text.matchAll(BRACKETS)) {
    if ("[{(".includes(token)) depth += 1;
    if ("]})".includes(token)) depth -= 1;
    if (depth > DEEPEST_NESTING) {
      return tooDeep(DEEPEST_NESTING);
    }
  }
  return undefined;
}

function meaning({ text }: SourceFile): unknown {
  return loadMeaning().meaningOf(text);
}

export const safeguards: Safeguards = {
  skips: isTemplate,
  refusal: nestingRefusal,
  keepsLayout: ({ text }) => text.length >= SHORTEST_MINIFIED && !text.trim().includes("\n"),
  meaning,
  data: meaning,
  // The empty id is ESLint's own, when it removes a directive.
  guards: (ruleId) => /^(?:jsonc\/|linted-json\/|$)/u.test(ruleId) && !REWRITES_ON_PURPOSE.test(ruleId),
};
