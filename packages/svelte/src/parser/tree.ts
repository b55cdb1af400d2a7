import type { Rule } from "eslint";
import type { AST } from "svelte-eslint-parser";
import type { ParsedComponent } from "./stock.js";

export type Node = AST.SvelteNode | (Rule.Node & AST.Locations);

/** Every node with its depth, parents first. It uses no recursion, so any depth is safe. */
export function nodesOf({ ast, visitorKeys }: ParsedComponent): { node: Node; depth: number }[] {
  const visited = [{ node: ast as Node, depth: 0 }];
  for (const { node, depth } of visited) {
    const children = (visitorKeys[node.type] ?? []).flatMap(key => (Reflect.get(node, key) as (Node | null)[] | Node | undefined) ?? []);
    for (const child of children) {
      if (child) visited.push({ node: child, depth: depth + 1 });
    }
  }
  return visited;
}
