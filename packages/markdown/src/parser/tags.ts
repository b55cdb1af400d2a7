import type { AST } from "eslint";

const BODY = "[^]{0,2000}?";

/** Those of Liquid, Jinja, Hugo, Vue, ERB and EJS, and wiki links. A tool replaces them before Markdown is read. */
const TAG = new RegExp(String.raw`\{\{${BODY}\}\}|\{%${BODY}%\}|<%${BODY}%>|\[\[[^[\]\n]+\]\]`, "gu");

export function tagsIn(text: string): AST.Range[] {
  return [...text.matchAll(TAG)].map(({ 0: tag, index }) => [index, index + tag.length]);
}
