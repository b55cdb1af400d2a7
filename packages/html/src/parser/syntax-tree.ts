import { positionAt } from "@linted/core/internal";
import { VOID_ELEMENTS } from "./elements.js";
import { isTemplated, type Page, textAt } from "./page.js";
import { MASK, type Span } from "./templates.js";
import type { Attribute, Leaf, StartTag } from "./tokens.js";
import type { Element, Node } from "./tree.js";

export interface SyntaxNode {
  readonly type: string;
  readonly range: readonly [number, number];
  readonly [field: string]: unknown;
}

const RUN = new RegExp(`${MASK}+|[^${MASK}]+`, "gu");
const OWN_NODE_TYPES: ReadonlyMap<string, string> = new Map([
  ["script", "Script"],
  ["style", "Style"],
]);

/** Template tags are part of the text around them. */
function joinText(nodes: readonly Node[]): (Element | Leaf)[] {
  const joined: (Element | Leaf)[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.kind !== "text" && node.kind !== "template") joined.push(node);
    else if (last?.kind === "text" && last.end === node.start) joined[joined.length - 1] = { ...last, end: node.end };
    else joined.push({ kind: "text", start: node.start, end: node.end });
  }
  return joined;
}

/** The page as the tree that the rules of html-eslint walk. */
export function syntaxTreeOf(page: Page): SyntaxNode & { readonly comments: SyntaxNode[] } {
  const tokens: SyntaxNode[] = [];
  const comments: SyntaxNode[] = [];

  function node(type: string, { start, end }: Span, fields?: object): SyntaxNode {
    return {
      type,
      range: [start, end],
      loc: { start: positionAt(page.lineStarts, start), end: positionAt(page.lineStarts, end) },
      ...fields,
    };
  }

  function token(type: string, start: number, end: number, fields?: object): SyntaxNode {
    const made = node(type, { start, end }, { value: page.text.slice(start, end), ...fields });
    (type === "CommentContent" ? comments : tokens).push(made);
    return made;
  }

  function content(type: string, start: number, end: number): SyntaxNode {
    const runs = isTemplated(page, { start, end }) ? [...page.masked.slice(start, end).matchAll(RUN)] : [];
    const parts = runs.map(({ index, 0: run }) => {
      const span = { start: start + index, end: start + index + run.length };
      return node(run.startsWith(MASK) ? "Template" : "Part", span, { value: textAt(page, span), partOf: type });
    });
    return token(type, start, end, { parts });
  }

  function ofAttribute(attribute: Attribute): SyntaxNode {
    const { start, nameEnd, value, end } = attribute;
    const key = content("AttributeKey", start, nameEnd);
    if (!value) return node("Attribute", attribute, { key });
    const equals = page.text.indexOf("=", nameEnd);
    token("AttributeAssignment", equals, equals + 1);
    return node("Attribute", attribute, {
      key,
      ...(value.isQuoted && { startWrapper: token("AttributeValueWrapperStart", value.start - 1, value.start) }),
      value: content("AttributeValue", value.start, value.end),
      ...(value.isQuoted && { endWrapper: token("AttributeValueWrapperEnd", value.end, end) }),
    });
  }

  function ofStartTag({ start, nameEnd, attributes, end, isSelfClosing }: StartTag, family: string): object {
    return {
      openStart: token(`Open${family}TagStart`, start, nameEnd),
      attributes: attributes.map(ofAttribute),
      openEnd: token(`Open${family}TagEnd`, isSelfClosing ? page.text.lastIndexOf("/", end - 1) : end - 1, end),
    };
  }

  function ofElement({ name, open, close, children, end }: Element): SyntaxNode {
    const family = OWN_NODE_TYPES.get(name) ?? "";
    const start = ofStartTag(open, family);
    const body =
      family === ""
        ? { name, selfClosing: open.isSelfClosing || VOID_ELEMENTS.has(name), children: ofNodes(children) }
        : children.length > 0 && { value: content(`${family}TagContent`, open.end, close?.start ?? end) };
    const finish = close && { close: token(`Close${family}Tag`, close.start, close.end) };
    return node(`${family}Tag`, { start: open.start, end }, { ...start, ...body, ...finish });
  }

  function ofComment(comment: Span): SyntaxNode {
    const [, opener = "", body = ""] = /^(<!--|<)([^]*?)(?:--!?)?>?$/u.exec(textAt(page, comment)) ?? [];
    const start = comment.start + opener.length;
    const end = start + body.length;
    return node("Comment", comment, {
      open: token("CommentOpen", comment.start, start),
      value: content("CommentContent", start, end),
      close: token("CommentClose", end, comment.end),
    });
  }

  function ofDoctype({ start, end }: Span): SyntaxNode {
    const open = token("DoctypeOpen", start, start + "<!doctype".length);
    return node("Doctype", { start, end }, { open, attributes: [], close: token("DoctypeClose", end - 1, end) });
  }

  function ofNodes(nodes: readonly Node[]): SyntaxNode[] {
    return joinText(nodes).map((child) => {
      if (child.kind === "element") return ofElement(child);
      if (child.kind === "text") return content("Text", child.start, child.end);
      return child.kind === "comment" ? ofComment(child) : ofDoctype(child);
    });
  }

  /** A whole page may leave out the tags of `html` and `head`, where the rules look for its language and title. */
  function impliedElements(): SyntaxNode[] {
    const has = (wanted: string): boolean => page.elements.some(({ name }) => name === wanted);
    const anchor =
      page.elements.find(({ name }) => name === "html")?.open ?? page.tokens.find(({ kind }) => kind === "doctype");
    if (!anchor || isTemplated(page)) return [];
    const span = { start: anchor.start, end: anchor.start };
    const edges = {
      openStart: node("OpenTagStart", span, { value: "" }),
      openEnd: node("OpenTagEnd", span, { value: "" }),
    };
    return [...(has("html") ? [] : ["html"]), ...(has("head") || has("title") ? [] : ["head"])].map((name) =>
      node("Tag", span, { ...edges, name, selfClosing: true, attributes: [], children: [] }),
    );
  }

  const whole = { start: 0, end: page.text.length };
  const document = node("Document", whole, { children: [...ofNodes(page.children), ...impliedElements()] });
  return {
    ...node("Program", whole, { body: [document], tokens, branchSegments: [], branchControlRanges: [] }),
    comments,
  };
}
