import { memoizeWeakly } from "@linted/core/internal";
import { preserves, preservesAll, preservingSelectors } from "@linted/core/markup";
import { tagOf } from "../../parser/elements.js";
import { type Page, textAt } from "../../parser/page.js";
import type { Element, Place } from "../../parser/tree.js";

/** Any other block may take its body as text: a message to translate, Markdown, code to highlight. */
const STRUCTURAL_KEYWORDS =
  "autoescape|block|cache|call|case|compress|embed|for|form|if[a-z]*|macro|paginate|raw|spaceless|unless|verbatim|with";
const STRUCTURAL_BLOCK = new RegExp(String.raw`^(?!\{%)|^\{%\W*(?:${STRUCTURAL_KEYWORDS})\b`, "u");

export function styleSheetsIn(page: Page): string[] {
  return page.elements
    .filter(({ name }) => name === "style")
    .map(({ open, end }) => textAt(page, { start: open.end, end }));
}

const selectorsIn = memoizeWeakly((page: Page) => preservingSelectors(styleSheetsIn(page).join("\n")));

const preservingElements = memoizeWeakly((page: Page) => {
  const found = new Set<Element | undefined>();
  for (const element of page.elements) {
    // Other files' styles often preserve it in `<code>`.
    const isOwn = (): boolean =>
      element.name === "code" || preserves(tagOf(element.open, page.text), selectorsIn(page));
    if (found.has(element.parent) || isOwn()) found.add(element);
  }
  return found;
});

export function isInTextBlock({ blocks }: Place): boolean {
  return blocks.some(({ text }) => !STRUCTURAL_BLOCK.test(text));
}

/** Whether each character of white space at a place counts, as far as the page itself shows. */
export function isPreserved(page: Page, place: Place): boolean {
  return preservingElements(page).has(place.parent) || preservesAll(selectorsIn(page)) || isInTextBlock(place);
}
