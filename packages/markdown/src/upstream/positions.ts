import type { Nodes, Parents, RootContent, Text } from "mdast";

function textOf(node: Nodes): string {
  if ("children" in node) return node.children.map(textOf).join("");
  return "value" in node ? node.value : "";
}

/**
 * The parser finds some bare addresses only afterwards, such as one in brackets, and splits their text into nodes that
 * have no position. Rules throw on those, so this joins them into text that fills the gap between its neighbours.
 */
export function placeChildren(parent: Parents): void {
  const { position: whole, children } = parent;
  if (!whole || children.every((child) => child.position)) return;
  const placed: RootContent[] = [];
  let gap: Text | undefined;
  for (const child of children) {
    if (child.position) {
      if (gap?.position) gap.position.end = child.position.start;
      gap = undefined;
      placed.push(child);
    } else if (gap) {
      gap.value += textOf(child);
    } else {
      const start = placed.at(-1)?.position?.end ?? whole.start;
      gap = { type: "text", value: textOf(child), position: { start, end: whole.end } };
      placed.push(gap);
    }
  }
  Object.assign(parent, { children: placed });
}
