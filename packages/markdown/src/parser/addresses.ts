import type { AST } from "eslint";
import type { Nodes } from "mdast";
import { rangeOf } from "./tree.js";

/** Markdown's parser leaves HTML as text, in pieces that are seldom whole elements. */
const ATTRIBUTE =
  /<!--[^]*?(?:-->|$)|<(?:a|img|source|video)\b[^<>]*?\s(?:href|src)\s*=\s*(?<quote>["'])(?<text>.*?)\k<quote>/dgiu;

export interface WrittenAddress {
  readonly text: string;
  readonly range: AST.Range;
}

/** Where a link, an image, a definition or a piece of HTML leads. */
export function addressesIn(node: Nodes, source: string): WrittenAddress[] {
  const range = rangeOf(node);
  if ("url" in node) return [{ text: node.url, range }];
  if (node.type !== "html") return [];
  return [...source.slice(...range).matchAll(ATTRIBUTE)].flatMap(({ groups, indices }) => {
    const [start = 0, end = 0] = indices?.groups?.text ?? [];
    return groups?.text === undefined ? [] : { text: groups.text, range: [range[0] + start, range[0] + end] };
  });
}
