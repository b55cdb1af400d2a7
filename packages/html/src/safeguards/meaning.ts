import { type Comment, withComments, withoutDirectives } from "@linted/core";
import { blocksIn } from "../parser/embedded/blocks.js";
import { pageOf, textAt } from "../parser/page.js";
import { MASK } from "../parser/templates.js";
import { isPreserved } from "../rules/format/preserved.js";

/** Every token, and white space as far as it renders. */
function contentOf(text: string): unknown {
  const page = pageOf(text);
  if (page.fault) throw new Error(page.fault.message);
  const code = new Map(blocksIn(page).map((block) => [block.content.start, block.text]));
  const meanings = page.places.map((place) => {
    const { token } = place;
    if (token.kind === "start-tag") {
      const attributes = token.attributes.map(({ start, nameEnd, value }) => [text.slice(start, nameEnd), value?.text]);
      return [text.slice(token.start, token.nameEnd), attributes, token.isSelfClosing];
    }
    const written = textAt(page, token);
    if (token.kind !== "text") return written;
    if (isPreserved(page, place)) return code.get(token.start) ?? written;
    const collapsed = written.replaceAll(/[ \t\r\n]+/gu, " ");
    return collapsed.slice(Number(token.start === 0 && collapsed.startsWith(" ")));
  });
  return meanings.filter((meaning, index) => meaning !== "" && !(meaning === " " && index === meanings.length - 1));
}

/** What formatting must leave as it is. */
export function meaningOf(text: string): unknown {
  const tokens = pageOf(text).tokens.filter(({ kind }) => kind === "comment");
  const comments = tokens.map(({ start, end }): Comment => ({ range: [start, end] }));
  return withComments(contentOf(withoutDirectives(text, comments)), comments);
}

/** A printer takes a template's tags for text, and may wrap them or change their quotes. */
export function templateTagsOf(text: string): string {
  const runs = pageOf(text).masked.matchAll(new RegExp(`${MASK}+`, "gu"));
  const tags = [...runs].map(({ index, 0: { length } }) => text.slice(index, index + length));
  return tags.join("").replaceAll(/(?<=\{\{) +| +(?=\}\})/gu, "");
}
