import type { Rule } from "eslint";
import type { AST } from "svelte-eslint-parser";
import type { ParsedComponent } from "./stock.js";

export type Node = AST.SvelteNode | (Rule.Node & AST.Locations);

/** Every node, level by level, with its parent set. It uses no recursion, so any depth is safe. */
export function levelsOf({ ast, visitorKeys }: ParsedComponent): Node[][] {
  const childrenOf = (node: Node): Node[] =>
    (visitorKeys[node.type] ?? [])
      .flatMap((key) => Reflect.get(node, key) as (Node | null)[] | Node | null | undefined)
      .filter((child) => child !== null && child !== undefined)
      .map((child) => Object.assign(child, { parent: child.parent ?? node }));
  const levels: Node[][] = [];
  for (let level: Node[] = [ast]; level.length > 0; level = level.flatMap(childrenOf)) levels.push(level);
  return levels;
}
