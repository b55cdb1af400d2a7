import { blocksIn } from "../embedded/blocks.js";
import { pageOf, textAt } from "../page/page.js";
import { isPreserved } from "./preserved.js";

/** What formatting must leave as it is: every token, and white space as far as it renders. */
export function meaningOf(text: string): unknown {
  const page = pageOf(text);
  const code = new Map(blocksIn(page).map(block => [block.content.start, block.text]));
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
  return [page.fault?.message, meanings.filter((meaning, index) => meaning !== "" && !(meaning === " " && index === meanings.length - 1))];
}
