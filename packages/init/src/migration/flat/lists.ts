import type { Node } from "@babel/types";
import { type Module, rangeOf, textOf } from "./syntax.js";

const LONGEST_LINE = 100;

/** An item of an array, an object or a call. It has no node if it is new, and no text if it goes. */
export interface Item {
  readonly node?: Node;
  readonly text?: string;
}

/** The comments that stand between the items of a list. */
interface Gap {
  /** On the line of the item before. */
  readonly trailing: string[];
  readonly leading: string[];
  readonly hasEmptyLine: boolean;
}

function gapOf(module: Module, from: number, to: number, followsItem: boolean): Gap {
  const { text, comments } = module;
  const inside = comments.filter((comment) => rangeOf(comment).start >= from && rangeOf(comment).end <= to);
  const trailing = inside.filter((comment) => followsItem && !text.slice(from, rangeOf(comment).start).includes("\n"));
  return {
    trailing: trailing.map((comment) => textOf(module, comment)),
    leading: inside.filter((comment) => !trailing.includes(comment)).map((comment) => textOf(module, comment)),
    hasEmptyLine: followsItem && /\n\s*\n/u.test(text.slice(from, to)),
  };
}

/** A list with other items, each under its own comments. The indent is left to the layout rules. */
export function listText(
  module: Module,
  list: Node,
  items: readonly Item[],
  [open, close]: readonly [string, string],
): string {
  const nodes = items.flatMap(({ node }) => node ?? []);
  const { start, end } = rangeOf(list);
  const gaps = [...nodes, undefined].map((node, index) => {
    const previous = nodes[index - 1];
    return gapOf(
      module,
      previous ? rangeOf(previous).end : start,
      node ? rangeOf(node).start : end,
      previous !== undefined,
    );
  });

  const kept = items.filter(({ text }) => text !== undefined);
  const texts = kept.map(({ text = "" }) => text);
  const line = texts.join(", ");
  const hasComments = gaps.some(({ trailing, leading }) => trailing.length + leading.length > 0);
  const wasOneLine = !textOf(module, list).includes("\n");
  if (wasOneLine && !hasComments && !line.includes("\n") && line.length <= LONGEST_LINE) return open + line + close;

  const lines = kept.flatMap(({ node, text = "" }, position) => {
    const index = node ? nodes.indexOf(node) : -1;
    const [before, after] = index === -1 ? [] : [gaps[index], gaps[index + 1]];
    const emptyLine = before?.hasEmptyLine && position > 0 ? [""] : [];
    return [...emptyLine, ...(before?.leading ?? []), [`${text},`, ...(after?.trailing ?? [])].join(" ")];
  });
  return [open, ...lines, ...(gaps.at(-1)?.leading ?? []), close].join("\n");
}

export function isUnchanged(module: Module, items: readonly Item[]): boolean {
  return items.every(({ node, text }) => node && text === textOf(module, node));
}

export function isEmptied(items: readonly Item[]): boolean {
  return items.length > 0 && items.every(({ text }) => text === undefined);
}
