import { classesOf, isSelected, selectorsSetting } from "./styles.js";
import { attributeIn, type Tag } from "./tag.js";

const DIAGRAMS = "graphviz|mermaid|plantuml";
const PRESERVING_ELEMENT = new RegExp(
  `^(?:listing|markdown|plaintext|pre|script|style|textarea|xmp|${DIAGRAMS})$`,
  "iu",
);
const PRESERVING_CLASS = new RegExp(String.raw`\b(?:pre|preformatted|prewrap|break-spaces|${DIAGRAMS})\b`, "u");
const PRESERVING_STYLE =
  /white-?space(?:-?collapse)?["']?\s*[:=][\s"'`{]*(?:-\w+-)?(?:pre|break-spaces|var\()|whitespace-(?:pre|break-spaces)/iu;

/** Whether code has a style or a utility class that makes white space content. */
export function hasPreservingStyle(code: string): boolean {
  return PRESERVING_STYLE.test(code);
}

export function preservingSelectors(css: string): ReadonlySet<string> {
  return selectorsSetting(css, PRESERVING_STYLE);
}

/** Whether the selectors reach all of a page, and so also markup that stands in no element. */
export function preservesAll(selectors: ReadonlySet<string>): boolean {
  return ["*", "html", "body"].some((selector) => selectors.has(selector));
}

/** Whether each character of white space in an element counts, as far as its own file shows. */
export function preserves(tag: Tag, selectors: ReadonlySet<string> = new Set()): boolean {
  return (
    PRESERVING_ELEMENT.test(tag.name) ||
    PRESERVING_STYLE.test(tag.text) ||
    classesOf(tag).some((name) => PRESERVING_CLASS.test(name)) ||
    attributeIn(tag, "xml:space") === "preserve" ||
    attributeIn(tag, "markdown") !== undefined ||
    isSelected(tag, selectors)
  );
}
