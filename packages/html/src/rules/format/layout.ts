import { type Block, blocksIn } from "../../parser/embedded/blocks.js";
import { isTemplated, type Page, textAt } from "../../parser/page.js";
import type { Span, TemplateTag } from "../../parser/templates.js";
import type { StartTag } from "../../parser/tokens.js";
import type { Place } from "../../parser/tree.js";
import { isPreserved } from "./preserved.js";

export interface Edit extends Span {
  readonly text: string;
  /** How many levels deep the line after it, or the code in it, belongs. */
  readonly level: number;
  readonly isCode?: true;
}

const SPACE = /[ \t\r\n]+/gu;

/** The indentation of the line that an offset is in, if nothing else comes before it there. */
function indentBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start -= 1;
  return start === 0 || text[start - 1] === "\n" ? text.slice(start, offset) : undefined;
}

/** Authors indent the bodies of some template blocks and not of others, and each choice is kept. */
function indentsBody({ text }: Page, { start, end }: TemplateTag): boolean {
  const nextLine = /[ \t\r\n]*\n([ \t]*)/uy;
  nextLine.lastIndex = end;
  const own = indentBefore(text, start);
  return own !== undefined && (nextLine.exec(text)?.[1]?.length ?? 0) > own.length;
}

/**
 * The edits that format a page, in order. Outside scripts and styles, each puts white space with a line break
 * in the place of other such white space, which renders the same wherever white space collapses.
 */
export function layoutEdits(page: Page, unit: string): Edit[] {
  const { text, lineBreak, places } = page;
  const blocks = new Map(blocksIn(page).map((block) => [block.content.start, block]));
  const levelOf = (place?: Place): number =>
    place ? place.depth + place.blocks.filter((opener) => indentsBody(page, opener)).length : 0;

  function newLine(span: Span, level: number): Edit[] {
    const breaks = textAt(page, span).split("\n").length - 1;
    if (span.start === 0) return [{ ...span, level, text: "" }];
    const most = span.end === text.length ? 1 : 2;
    return breaks === 0
      ? []
      : [{ ...span, level, text: lineBreak.repeat(Math.min(breaks, most)) + unit.repeat(level) }];
  }

  function inTag({ nameEnd, attributes, end }: StartTag, level: number): Edit[] {
    if (attributes.some(({ start, nameEnd: keyEnd }) => isTemplated(page, { start, end: keyEnd }))) return [];
    const gapStarts = [nameEnd, ...attributes.map((attribute) => attribute.end)];
    return gapStarts.flatMap((start, index) => {
      const gap = /^[ \t\r\n]*/u.exec(text.slice(start, attributes[index]?.start ?? end))?.[0] ?? "";
      return newLine({ start, end: start + gap.length }, index < attributes.length ? level + 1 : level);
    });
  }

  /** PHP and Jinja can drop the line break after a tag, which leaves the indentation to part the words. */
  function mayPartWords(previous: Place | undefined, edit: Edit): boolean {
    const token = previous?.token;
    if (token?.kind !== "template" || token.end !== edit.start || !/^(?:\{[%#]|<[%?])/u.test(token.text)) return false;
    return /\S/u.test(text[token.start - 1] ?? "") && textAt(page, edit).endsWith("\n") !== edit.text.endsWith("\n");
  }

  function inText(place: Place, index: number): Edit[] {
    const { token } = place;
    return [...textAt(page, token).matchAll(SPACE)]
      .map(({ index: offset, 0: run }) => ({ start: token.start + offset, end: token.start + offset + run.length }))
      .filter((span) => span.start === 0 || textAt(page, span).includes("\n"))
      .flatMap((span) => newLine(span, levelOf(span.end === token.end ? places[index + 1] : place)))
      .filter((edit) => !mayPartWords(places[index - 1], edit));
  }

  // One edit moves all the code, so that its lines keep their places relative to each other.
  function inBlock({ content, lines }: Block, level: number): Edit[] {
    if (!textAt(page, content).includes("\n")) return [];
    const code = lines.map((line) => (line.isIndented ? unit.repeat(level) : "") + line.text).join("");
    return [{ ...content, level, isCode: true, text: lineBreak + code + unit.repeat(level - 1) }];
  }

  const edits = places.flatMap((place, index) => {
    const { token } = place;
    const block = token.kind === "text" ? blocks.get(token.start) : undefined;
    if (block) return inBlock(block, levelOf(place));
    if (isPreserved(page, place)) return [];
    if (token.kind === "start-tag") return inTag(token, levelOf(place));
    return token.kind === "text" ? inText(place, index) : [];
  });
  // A fragment may be included in the middle of a line, where a final line break would render.
  const endsPage = text.slice(-"</html>".length).toLowerCase() === "</html>";
  if (endsPage) edits.push({ start: text.length, end: text.length, level: 0, text: lineBreak });
  return edits.filter((edit) => textAt(page, edit).replaceAll("\r", "") !== edit.text.replaceAll("\r", ""));
}
