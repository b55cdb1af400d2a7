import { memoizeWeakly } from "@linted/core/internal";
import { attributeOf, attributeText } from "../../parser/elements.js";
import { type Page, textAt } from "../../parser/page.js";
import type { Element, Place } from "../../parser/tree.js";

const PRESERVING_ELEMENTS = new Set(["code", "listing", "plaintext", "pre", "script", "style", "textarea", "xmp"]);
const PRESERVING_STYLE =
  /white-?space(?:-collapse)?["']?\s*:\s*["']?(?:-\w+-)?(?:pre|break-spaces|var\()|whitespace-(?:pre|break-spaces)/iu;
const PRESERVING_CLASS = /\b(?:pre|preformatted|prewrap|break-spaces|mermaid)\b/u;

/** Any other block may take its body as text: a message to translate, Markdown, code to highlight. */
const STRUCTURAL_KEYWORDS =
  "autoescape|block|cache|call|case|compress|embed|for|form|if[a-z]*|macro|paginate|raw|spaceless|unless|verbatim|with";
const STRUCTURAL_BLOCK = new RegExp(String.raw`^(?!\{%)|^\{%\W*(?:${STRUCTURAL_KEYWORDS})\b`, "u");

/**
 * The simple selectors at the right end of each rule in the page that keeps white space. Matching any one is enough.
 */
const preservingSelectors = memoizeWeakly((page: Page) => {
  const css = page.elements
    .filter(({ name }) => name === "style")
    .map(({ open, end }) => textAt(page, { start: open.end, end }))
    .join("\n");
  const selectors = new Set<string>();
  const enclosing: string[] = [];
  for (const [, head = "", punctuation] of css
    .replaceAll(/\/\*[^]*?(?:\*\/|$)/gu, "")
    .matchAll(/([^{};]*)([{};]|$)/gu)) {
    if (punctuation === "{") enclosing.push(head.trim());
    const rule = PRESERVING_STYLE.test(head)
      ? enclosing.findLast((selector) => !/^(?:@|&[^\s,]*$)/u.test(selector))
      : undefined;
    for (const selector of rule?.replaceAll(/\([^()]*\)|[~|^$*]?=[^\]]*/gu, "").split(",") ?? []) {
      const subject =
        selector
          .trim()
          .split(/[\s>+~]+/u)
          .at(-1)
          ?.replaceAll(/::?[\w-]+/gu, "") ?? "";
      for (const simple of subject.match(/[.#[]?[^.#[\]]+/gu) ?? ["*"]) selectors.add(simple.toLowerCase());
    }
    if (punctuation === "}") enclosing.pop();
  }
  return selectors;
});

function preserves(page: Page, { name, open }: Element): boolean {
  const classes = attributeText(open, "class");
  const selectors = preservingSelectors(page);
  const ownSelectors = (): string[] => [
    "*",
    name,
    `#${attributeText(open, "id")}`,
    ...classes.split(/\s+/u).map((className) => `.${className}`),
    ...open.attributes.map((attribute) => `[${attribute.name}`),
  ];
  return (
    PRESERVING_ELEMENTS.has(name) ||
    PRESERVING_STYLE.test(textAt(page, open)) ||
    PRESERVING_CLASS.test(classes) ||
    attributeText(open, "xml:space") === "preserve" ||
    attributeOf(open, "markdown") !== undefined ||
    (selectors.size > 0 && ownSelectors().some((selector) => selectors.has(selector.toLowerCase())))
  );
}

const preservingElements = memoizeWeakly((page: Page) => {
  const found = new Set<Element | undefined>();
  for (const element of page.elements) {
    if (found.has(element.parent) || preserves(page, element)) found.add(element);
  }
  return found;
});

/** Whether each character of white space at a place counts, as far as the page itself shows. */
export function isPreserved(page: Page, { parent, blocks }: Place): boolean {
  const selectors = preservingSelectors(page);
  return (
    preservingElements(page).has(parent) ||
    ["*", "html", "body"].some((selector) => selectors.has(selector)) ||
    blocks.some(({ text }) => !STRUCTURAL_BLOCK.test(text))
  );
}
