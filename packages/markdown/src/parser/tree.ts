import type { Nodes, Root } from "mdast";

/** Every node, level by level. It uses no recursion, so any depth is safe. */
export function levelsOf(root: Root): Nodes[][] {
  const childrenOf = (node: Nodes): Nodes[] => ("children" in node ? node.children : []);
  const levels: Nodes[][] = [];
  for (let level: Nodes[] = [root]; level.length > 0; level = level.flatMap(childrenOf)) levels.push(level);
  return levels;
}

export function rangeOf({ position }: Nodes): [start: number, end: number] {
  return [position?.start.offset ?? 0, position?.end.offset ?? 0];
}
