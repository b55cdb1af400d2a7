import { Part } from "@linted/core/internal";
import {
  hasPreservingStyle,
  inline,
  isComponent,
  preserves,
  rendered,
  type Tag,
  unquoted,
  withPlainQuotes,
} from "@linted/core/markup";
import { childrenOf, type Node } from "../../parser/syntax.js";
import { renderedText } from "../meaning.js";
import { type Dialect, type Walker, writtenIn } from "./walker.js";

/** Where white space is content in all text. */
const NATIVE = /\bfrom ["']react-native["']/u;

export function isJsxParent({ type }: Node): boolean {
  return type === "JSXElement" || type === "JSXFragment";
}

/** That of a fragment has no name. */
export function jsxTagOf(element: Node, text: string): Tag {
  const [opening] = childrenOf(element, "openingElement");
  if (!opening) return { name: "", text: "", attributes: [] };
  const attributes = childrenOf(opening, "attributes").map(
    (own) => [writtenIn(text, own, "name"), unquoted(writtenIn(text, own, "value"))] as const,
  );
  return { name: writtenIn(text, opening, "name"), text: text.slice(...opening.range), attributes };
}

/** The name and the attributes of an element. A fixed value is left to the caller. */
export function jsxTagsOf(
  element: Node,
  tag: Tag,
  { walk, allowances }: Walker,
  fixedValue: (name: string, written: string) => unknown,
): unknown {
  const [opening] = childrenOf(element, "openingElement");
  const attributes = (opening ? childrenOf(opening, "attributes") : []).map((attribute, index) => {
    const [name = "", written = ""] = tag.attributes[index] ?? [];
    const [value] = childrenOf(attribute, "value");
    if (!value) return walk(attribute);
    const place = allowances.takesClasses(name) ? { mayBeMerged: isComponent(tag) } : undefined;
    return new Part(attribute.range, [name, value.type === "Literal" ? fixedValue(name, written) : walk(value, place)]);
  });
  return [tag.name, walk(opening?.typeArguments), attributes];
}

/** The text that a child stands for, if it is fixed. A printer writes `{" "}` for a space at the end of a line. */
export function jsxSpaceOf({ type, expression }: Node): string | undefined {
  if (type !== "JSXExpressionContainer") return undefined;
  if (expression?.type === "JSXEmptyExpression") return "";
  return expression?.value === " " ? " " : undefined;
}

export function jsxTextOf(child: Node, text: string): string | undefined {
  return child.type === "JSXText" ? renderedText(text.slice(...child.range)) : jsxSpaceOf(child);
}

/** A printer makes one space of several, which shows only where white space is content. */
export function jsxDialect(text: string): Dialect {
  // A style can reach any element through a variable.
  let isVerbatim = hasPreservingStyle(text) || NATIVE.test(text);
  return (node, walker) => {
    if (!isJsxParent(node)) return undefined;
    const tag = jsxTagOf(node, text);
    const tags = jsxTagsOf(node, tag, walker, (name, written) => {
      const value = withPlainQuotes(written);
      const { takesClasses, classesIn } = walker.allowances;
      return takesClasses(name) ? classesIn(value, { mayBeMerged: isComponent(tag) }) : value;
    });

    const wasVerbatim = isVerbatim;
    isVerbatim ||= preserves(tag);
    const flow = childrenOf(node, "children").map((child) => jsxTextOf(child, text) ?? inline(walker.walk(child)));
    const exact = isVerbatim ? flow.map((entry) => (typeof entry === "string" ? entry : "\0")).join("") : "";
    isVerbatim = wasVerbatim;
    return new Part(node.range, [tags, rendered(flow, false), exact]);
  };
}
