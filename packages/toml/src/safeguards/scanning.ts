// These read text that the parser would reject, or that would overflow its stack.
import type { SourceFile } from "@linted/core";
import { tooDeep } from "@linted/core/internal";

const DEEPEST_NESTING = 256;

const STRING = /"""(?:[^\\]|\\[^])*?(?:"{3,5}|$)|'''[^]*?(?:'{3,5}|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\n]*'?/u;
/** How a tag of Go templates, Jinja, Handlebars, ERB, a shell or Maven opens. In TOML 1.1, `{#` may open a comment. */
const TAG = /\{[{%]|\{#.*#\}|<%|[$%]\{|(?<==\s{0,9})\$[A-Z_]|@[\w.-]+@/u;
const TOKENS = new RegExp(String.raw`(?<string>${STRING.source})|(?<tag>${TAG.source})|#.*|[[\]{}.,\n]`, "gu");

const OPEN_TAG = /(?:\{[{%]|<%)[^}>]*$/u;
const END_OF_STRING = /[ \t]*(?:[#,.=\]}\r\n]|$)/uy;

/** Whether the quotes inside a tag cut the string short, as in `"{{ env "HOME" }}"`. */
function isCutByTag(string: string, text: string, end: number): boolean {
  END_OF_STRING.lastIndex = end;
  return !END_OF_STRING.test(text) && OPEN_TAG.test(string);
}

/** Whether a template's tag stands where TOML allows none. In a string or a comment, it is only text. */
export function isTemplate({ text }: SourceFile): boolean {
  if (!TAG.test(text)) return false;
  for (const { 0: token, index, groups } of text.matchAll(TOKENS)) {
    if (groups?.tag !== undefined) return true;
    if (groups?.string !== undefined && isCutByTag(token, text, index + token.length)) return true;
  }
  return false;
}

/** Each dot of a key is a level too. */
export function nestingRefusal({ text }: SourceFile): string | undefined {
  const opened: number[] = [];
  let depth = 0;
  for (const [token] of text.matchAll(TOKENS)) {
    if (".[{".includes(token)) depth += 1;
    if ("[{".includes(token)) opened.push(depth);
    if ("]}".includes(token)) opened.pop();
    if ("]},\n".includes(token)) depth = opened.at(-1) ?? 0;
    if (depth > DEEPEST_NESTING) return tooDeep(DEEPEST_NESTING);
  }
  return undefined;
}
