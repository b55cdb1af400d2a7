import type { SourceFile } from "@linted/core";

const LONGEST_TAG = 2000;
const BODY = `[^]{0,${LONGEST_TAG}}?`;

/** Those of Go templates, Handlebars, Jinja, Liquid, ERB, EJS, PHP, FreeMarker, shells and Maven. */
const TAGS = [
  // An object with one brace too many is no tag.
  String.raw`\{\{(?!\s*(?:"[^"\n]*"|'[^'\n]*'|\w+)\s*:[^=]|\s*\}\})${BODY}\}\}`,
  String.raw`\{%${BODY}%\}`,
  String.raw`\{#${BODY}#\}`,
  `<%${BODY}%>`,
  String.raw`<\?(?:php\b|=)`,
  String.raw`<#\w`,
  String.raw`[$%]\{[^\n}]{1,200}\}`,
  String.raw`@[\w.-]+@`,
];
const TAG = new RegExp(TAGS.join("|"), "uy");
const MAY_HAVE_TAG = /\{[{%#]|<[%?#]|[$%]\{|@/u;
const FRONT_MATTER = /^---\w*[ \t]*\r?\n(?:[^]*?\n)?---[ \t]*\r?\n/u;

const STRING = /(?<string>"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?|`[^`]*`?)/u;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/u;
const TEXT_OR_TAG_START = new RegExp(`${STRING.source}|${COMMENT.source}|[{<$%@]`, "gu");
const TAG_STARTS = /\{[{%]|<%|\$\{/gu;
/** A string that has truly ended is followed by punctuation, a comment or the next line. */
const END_OF_STRING = /[ \t]*(?:[,:\]}\r\n]|\/[/*]|$)/uy;

/** Where the match that starts at the offset ends, or 0. */
function endOf(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** Whether the quotes inside a tag cut the string short, as in `"{{ .Date.Format "2006" }}"`. */
function isCutByTag(text: string, start: number, end: number): boolean {
  if (endOf(END_OF_STRING, text, end) > 0) return false;
  return [...text.slice(start, end).matchAll(TAG_STARTS)].some(({ index }) => endOf(TAG, text, start + index) > end);
}

/** Whether the file has front matter, or a template's tag where JSON allows none. In a string, a tag is only text. */
export function isTemplate({ text }: SourceFile): boolean {
  if (FRONT_MATTER.test(text)) return true;
  if (!MAY_HAVE_TAG.test(text)) return false;
  for (const { 0: found, index, groups } of text.matchAll(TEXT_OR_TAG_START)) {
    const isString = groups?.string !== undefined;
    if (isString ? isCutByTag(text, index, index + found.length) : endOf(TAG, text, index) > 0) return true;
  }
  return false;
}
