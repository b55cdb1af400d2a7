import { ENDED_BY, VOID_ELEMENTS } from "./elements.js";
import { type Control, controlOf, type TemplateTag } from "./templates.js";
import type { EndTag, Leaf, StartTag, Token } from "./tokens.js";

export const MAX_DEPTH = 500;

export interface Element {
  readonly kind: "element";
  readonly name: string;
  readonly open: StartTag;
  readonly parent?: Element;
  readonly children: Node[];
  /** The template branches that it is in, outermost first, each known by the tag that starts it. */
  readonly branches: readonly TemplateTag[];
  close?: EndTag;
  /** Whether it needs an end tag, and has none. */
  isUnclosed: boolean;
  end: number;
}

export type Node = Element | Leaf | TemplateTag;

/** Where a token stands. An element's own tags, and a template block's, stand outside it. */
export interface Place {
  readonly token: Token;
  readonly parent?: Element;
  readonly depth: number;
  /** The tags that opened the template blocks around it. */
  readonly blocks: readonly TemplateTag[];
}

export interface Tree {
  readonly children: readonly Node[];
  readonly elements: readonly Element[];
  readonly places: readonly Place[];
  readonly strayEndTags: readonly EndTag[];
  /** If so, the rest stops where the limit was passed. */
  readonly isTooDeep: boolean;
}

interface Block {
  readonly opener: TemplateTag;
  /** How many elements were open at its start. */
  readonly depth: number;
  /** The elements from outside that it has closed. Its other branches may close them again. */
  readonly closed: { name: string; branch: TemplateTag }[];
  branch: TemplateTag;
}

/** Whether an element, or one around it, has one of the names. */
export function isWithin(element: Element | undefined, names: readonly string[]): boolean {
  return element !== undefined && (names.includes(element.name) || isWithin(element.parent, names));
}

/** The roles of the template tags, without openers that nothing closes and closers that nothing opens. */
function rolesIn(tokens: readonly Token[]): Map<Token, Control["role"]> {
  const roles = new Map<Token, Control["role"]>();
  const openers = new Map<string, Token[]>();
  for (const token of tokens) {
    const control = token.kind === "template" ? controlOf(token) : undefined;
    if (control?.role === "branch") roles.set(token, "branch");
    if (!control || control.role === "branch") continue;
    const waiting = openers.get(control.family) ?? [];
    openers.set(control.family, waiting);
    if (control.role === "open") waiting.push(token);
    const opener = control.role === "close" ? waiting.pop() : undefined;
    if (opener) roles.set(opener, "open").set(token, "close");
  }
  return roles;
}

/** Nests the tokens as their author meant them: end tags are implied as in a browser, but nothing is moved or added. */
export function buildTree(tokens: readonly Token[]): Tree {
  const roles = rolesIn(tokens);
  const tree = {
    children: [] as Node[],
    elements: [] as Element[],
    places: [] as Place[],
    strayEndTags: [] as EndTag[],
  };
  const open: Element[] = [];
  const blocks: Block[] = [];

  function place(token: Token, depth = open.length): void {
    tree.places.push({ token, parent: open.at(-1), depth, blocks: blocks.map(({ opener }) => opener) });
  }

  function append(node: Node): void {
    (open.at(-1)?.children ?? tree.children).push(node);
  }

  function endDownTo(depth: number, end: number, isFault = true): void {
    for (const element of open.splice(depth)) {
      Object.assign(element, { end, isUnclosed: isFault && !ENDED_BY.has(element.name) });
    }
  }

  /** The depth from which all open elements may do without an end tag. */
  function optionalFrom(): number {
    return open.findLastIndex(({ name }) => !ENDED_BY.has(name)) + 1;
  }

  function onStartTag(tag: StartTag): void {
    const from = optionalFrom();
    const ended = open.slice(from).findIndex((candidate) => ENDED_BY.get(candidate.name)?.has(tag.name));
    if (ended !== -1) endDownTo(from + ended, tag.start);
    const branches = blocks.map(({ branch }) => branch);
    const { name, end } = tag;
    const element: Element = {
      kind: "element",
      name,
      open: tag,
      parent: open.at(-1),
      children: [],
      branches,
      isUnclosed: false,
      end,
    };
    place(tag);
    append(element);
    tree.elements.push(element);
    if (!tag.isSelfClosing && !VOID_ELEMENTS.has(tag.name)) open.push(element);
  }

  function onEndTag(tag: EndTag): void {
    const block = blocks.at(-1);
    const depth = open.findLastIndex(({ name }) => name === tag.name);
    const element = open[depth];
    const isFromOutside = block !== undefined && element?.branches.includes(block.branch) !== true;
    const isRepeat =
      isFromOutside && block.closed.some(({ name, branch }) => name === tag.name && branch !== block.branch);
    if (element && !isRepeat) {
      endDownTo(depth + 1, tag.start);
      open.pop();
      Object.assign(element, { close: tag, end: tag.end });
      if (isFromOutside) block.closed.push({ name: tag.name, branch: block.branch });
    } else {
      tree.strayEndTags.push(tag);
    }
    place(tag);
  }

  function onTemplateTag(tag: TemplateTag): void {
    const role = roles.get(tag);
    const block = role === "branch" || role === "close" ? blocks.pop() : undefined;
    // What one branch leaves open, the next one opens in its own way.
    if (block) endDownTo(role === "branch" ? block.depth : Math.max(block.depth, optionalFrom()), tag.start, false);
    place(tag, block?.depth);
    append(tag);
    if (role === "open") blocks.push({ opener: tag, depth: open.length, closed: [], branch: tag });
    if (role === "branch" && block) blocks.push({ ...block, branch: tag });
  }

  for (const token of tokens) {
    if (token.kind === "start-tag") {
      onStartTag(token);
    } else if (token.kind === "end-tag") {
      onEndTag(token);
    } else if (token.kind === "template") {
      onTemplateTag(token);
    } else {
      place(token);
      append(token);
    }
    if (open.length + blocks.length > MAX_DEPTH) return { ...tree, isTooDeep: true };
  }
  endDownTo(0, tokens.at(-1)?.end ?? 0);
  return { ...tree, isTooDeep: false };
}
