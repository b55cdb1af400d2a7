import { type Allowances, withComments } from "@linted/core";
import { Code, Part } from "@linted/core/internal";
import {
  attributeValue,
  collapsed,
  type Flow,
  inline,
  type Item,
  languageIn,
  rendererUnder,
} from "@linted/core/markup";
import jsTokens from "js-tokens";
import { tagOf, VOID_ELEMENTS } from "../parser/elements.js";
import { type Page, pageOf, textAt } from "../parser/page.js";
import type { Element, Node } from "../parser/tree.js";
import { isInTextBlock, styleSheetsIn } from "../rules/format/preserved.js";
import { templateTagsOf } from "./meaning.js";

/** Angular's attributes that hold an expression. */
const BINDING = /^(?:[(*[]|bind(?:on)?-|on-)/u;

/** No parser of ours reads Angular's expressions, so their tokens count. */
function tokensIn(expression: string): string {
  const tokens = [...jsTokens(expression)].filter(({ value }) => value.trim() !== "");
  const words = tokens.map(({ type, value }) => (type === "StringLiteral" ? `"${value.slice(1, -1)}"` : value));
  return words.filter((word, index) => !/^[,;][\]}]?$/u.test(word + (words[index + 1] ?? ""))).join(" ");
}

function contentSpan({ open, close, end }: Element): { start: number; end: number } {
  return { start: open.end, end: close?.start ?? end };
}

function treeOf(page: Page, allowances: Allowances): unknown {
  const renderer = rendererUnder(styleSheetsIn(page));
  const exactTexts = new Set<unknown>(page.places.filter(isInTextBlock).map(({ token }) => token));

  function itemOf(element: Element): Item {
    const { name, open, close, children, end } = element;
    const tag = tagOf(open, page.text);
    const attributes = open.attributes.map(({ start, nameEnd, end: valueEnd, value }) => {
      const key = page.text.slice(start, nameEnd).toLowerCase();
      const written = value?.text ?? "";
      const content = BINDING.test(key) ? tokensIn(written) : attributeValue(tag, key, written, allowances);
      return new Part([start, valueEnd], [key, content]);
    });
    // A partial may leave an element open for another file to close.
    const ending = VOID_ELEMENTS.has(name) ? [] : [open.isSelfClosing, close !== undefined];
    const content = contentSpan(element);
    const language = languageIn(tag);
    return renderer.element({
      range: [open.start, end],
      tag,
      tags: [name, attributes, ending],
      inside: language === undefined ? flowOf(children) : new Code(language, textAt(page, content), content.start),
      verbatim: () => textAt(page, content),
    });
  }

  function flowOf(nodes: readonly Node[]): Flow {
    return nodes.flatMap<Item | string>((node) => {
      if (node.kind === "element") return itemOf(node);
      const written = textAt(page, node);
      if (node.kind === "comment") return [];
      if (node.kind === "doctype") return { display: "block", content: collapsed(written).toLowerCase() };
      if (node.kind === "text") return exactTexts.has(node) ? inline(written) : written;
      // Angular's blocks drop the white space around them.
      const isBlock = /^(?:[@}]|---|\+\+\+)/u.test(written);
      return { display: isBlock ? "block" : "inline", content: written.replaceAll(/\s/gu, "") };
    });
  }

  return renderer.root(flowOf(page.children), page.text);
}

/** All that printing must leave of a page. */
export function contentOf(text: string, allowances: Allowances): unknown {
  const page = pageOf(text);
  if (page.fault) throw new Error(page.fault.message);
  const comments = page.tokens.filter(({ kind }) => kind === "comment");
  return withComments(
    [templateTagsOf(text), page.strayEndTags.map(({ name }) => name), treeOf(page, allowances)],
    comments.map(({ start, end }) => ({ range: [start, end] })),
  );
}
