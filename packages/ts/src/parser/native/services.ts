import type { SourceFile } from "@linted/core";
import type { ParserOptions } from "@typescript-eslint/parser";
import type { AST } from "eslint";
import type TypeScript from "typescript";
import { bareProgram } from "../../programs/compilation.js";
import type { Ranged } from "./tree.js";

function innermostAt(range: AST.Range, node: TypeScript.Node, source: TypeScript.SourceFile): TypeScript.Node {
  const [start, end] = range;
  const inner = node.forEachChild((child) => (child.getStart(source) <= start && end <= child.end ? child : undefined));
  return inner ? innermostAt(range, inner, source) : node;
}

/** Few rules without types ask for one of the compiler's nodes, so it parses the file only then. */
export function createServices(
  { path, text }: SourceFile,
  options: ParserOptions,
): { services: object; onNode: (node: Ranged) => void } {
  const [given] = options.programs ?? [];
  let program = given;
  // A component's parser gives the nodes other ranges later.
  const nodes: Ranged[] = [];
  const ranges: AST.Range[] = [];

  function get(node: Ranged): TypeScript.Node | undefined {
    program ??= bareProgram({ file: path, code: text });
    // The checker gives the nodes their parents.
    program.getTypeChecker();
    const [range, source] = [ranges[nodes.indexOf(node)], program.getSourceFile(path)];
    return range && source && innermostAt(range, source, source);
  }

  const { emitDecoratorMetadata = false, experimentalDecorators = false } = options;
  const maps = { esTreeNodeToTSNodeMap: { get }, tsNodeToESTreeNodeMap: new WeakMap() };
  return {
    services: { ...maps, program: given ?? null, emitDecoratorMetadata, experimentalDecorators },
    onNode(node) {
      nodes.push(node);
      ranges.push(node.range);
    },
  };
}
