import type { AST } from "eslint";
import { type Allowances, Code, Part } from "../safeguards/content.js";
import { type Display, displaysUnder, isDrawing } from "./display.js";
import { preserves, preservesAll, preservingSelectors } from "./preserved.js";
import { isComponent, isPreformatted, type Tag, withPlainQuotes } from "./tag.js";

/** Not `\s`, which takes in the space that does not break. */
const WHITE_SPACE = /[\t\n\f\r ]+/gu;

/** What stands among text: an element, an expression, a template's tag. */
export interface Item {
  readonly display: Display;
  readonly content: unknown;
}

/** Text is as the language's compiler leaves it. Comments are left out. */
export type Flow = readonly (Item | string)[];

export interface Element {
  readonly range: AST.Range;
  readonly tag: Tag;
  /** What must stay of its tags. */
  readonly tags: unknown;
  /** Its children, or its code. */
  readonly inside: Code | Flow;
  /** All that is between the tags, as the compiler would leave it. It counts where white space is content. */
  readonly verbatim: () => string;
  /** Whether the compiler drops the white space at its inner edges. */
  readonly isTrimmed?: boolean;
}

/** Reduces the markup of one file to what a browser shows of it. */
export interface Renderer {
  readonly element: (element: Element) => Item;
  /** What stands in no element. */
  readonly root: (flow: Flow, verbatim: string) => unknown;
}

export function collapsed(text: string): string {
  return text.replaceAll(WHITE_SPACE, " ");
}

export function inline(content: unknown): Item {
  return { display: "inline", content };
}

/** The items, and the text in each gap between those that show. */
export function rendered(flow: Flow, isTrimmed: boolean): unknown {
  const items = flow.filter((entry) => typeof entry !== "string");
  const shown = items.filter(({ display }) => display !== "hidden");
  const gaps = [""];
  for (const entry of flow) {
    if (typeof entry === "string") gaps.push((gaps.pop() ?? "") + entry);
    else if (entry.display !== "hidden") gaps.push("");
  }
  const endsLine = (item: Item | undefined): boolean => (item ? item.display === "block" : isTrimmed);
  const texts = gaps.map(collapsed).map((gap, index) => {
    const rest = endsLine(shown[index - 1]) ? gap.replace(/^ /u, "") : gap;
    return endsLine(shown[index]) ? rest.replace(/ $/u, "") : rest;
  });
  return [texts, items.map(({ content }) => content)];
}

/** What must stay of an attribute's fixed value. */
export function attributeValue(tag: Tag, name: string, written: string, allowances: Allowances): unknown {
  const value = withPlainQuotes(written);
  if (allowances.takesClasses(name)) return allowances.classesIn(value, { mayBeMerged: isComponent(tag) });
  if (name === "style") return new Code("css", value);
  if (/^on[a-z]+$/u.test(name)) return new Code("js", value);
  const isList = /^(?:allow|sizes|srcset)$/u.test(name);
  return isList ? value.split(/[,;]/u).flatMap((entry) => collapsed(entry).trim() || []) : value;
}

/** The style sheets are the file's own. */
export function rendererUnder(styleSheets: readonly string[]): Renderer {
  const css = styleSheets.join("\n");
  const [displayOf, selectors] = [displaysUnder(css), preservingSelectors(css)];
  return {
    element({ range, tag, tags, inside, verbatim, isTrimmed = false }) {
      const display = displayOf(tag);
      if (inside instanceof Code) return { display, content: new Part(range, [tags, inside]) };
      const isTextless = isDrawing(tag) && !/<(?:text|foreignObject)\b/iu.test(verbatim());
      if (isTextless) {
        const shapes = inside.filter((entry) => typeof entry !== "string" || entry.trim() !== "");
        return { display, content: new Part(range, [tags, rendered(shapes, true)]) };
      }
      const children = rendered(inside, isTrimmed || display !== "inline");
      // A browser drops the line break that these start with.
      const exact = preserves(tag, selectors) ? verbatim().replace(isPreformatted(tag) ? /^\n/u : "", "") : "";
      return { display, content: new Part(range, [tags, children, exact]) };
    },
    root: (flow, verbatim) => [rendered(flow, true), preservesAll(selectors) ? verbatim.trim() : ""],
  };
}
