import type { SourceFile } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import type { AST } from "eslint";
import { isBranch, type Parse, syntaxKeysOf } from "./tree.js";

/** A node of any dialect, with the fields that are read here. */
export interface Node {
  readonly [field: string]: unknown;
  readonly type: string;
  readonly range: AST.Range;
  readonly name?: string;
  readonly operator?: string;
  readonly computed?: boolean;
  readonly argument?: Node;
  readonly callee?: Node;
  readonly expression?: Node;
  readonly id?: Node;
  readonly init?: Node | null;
  readonly left?: Node;
  readonly property?: Node;
  readonly right?: Node;
  readonly test?: Node;
  readonly typeAnnotation?: Node;
}

/** Where a node stands in its parent. */
export interface Place {
  readonly parent: Node;
  readonly key: string;
}

export interface Syntax {
  readonly program: Node;
  readonly placeOf: (node: Node) => Place;
  /** From the parent up. */
  readonly ancestorsOf: (node: Node) => Node[];
  /** The innermost node with this range. */
  readonly nodeAt: (range: AST.Range) => Node | undefined;
  /** The identifiers of a name within a node. Those of an inner variable count too, which errs on the safe side. */
  readonly mentionsOf: (name: string, within: Node) => Node[];
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function isFunction({ type }: Node): boolean {
  return /Function(?:Declaration|Expression)$/u.test(type);
}

function isNode(value: unknown): value is Node {
  return isBranch(value) && "type" in value && "range" in value;
}

export function childrenOf(node: Node, key: string): Node[] {
  const value = node[key];
  if (Array.isArray(value)) return value.filter(isNode);
  return isNode(value) ? [value] : [];
}

function index(program: Node): Syntax {
  const places = new Map<Node, Place>();
  let byRange: Map<string, Node> | undefined;
  const byName = new Map<string, Node[]>();

  function visit(parent: Node): void {
    for (const key of syntaxKeysOf(parent)) {
      for (const node of childrenOf(parent, key)) {
        places.set(node, { parent, key });
        const isLabel = (key === "property" || key === "key") && parent.computed === false;
        if (node.type === "Identifier" && !isLabel) note(node);
        visit(node);
      }
    }
  }

  function note(identifier: Node): void {
    const { name = "" } = identifier;
    const namesakes = byName.get(name) ?? [];
    namesakes.push(identifier);
    byName.set(name, namesakes);
  }

  function ancestorsOf(node: Node): Node[] {
    const parent = places.get(node)?.parent;
    return parent ? [parent, ...ancestorsOf(parent)] : [];
  }

  visit(program);
  return {
    program,
    ancestorsOf,
    placeOf: (node) => places.get(node) ?? { parent: program, key: "" },
    nodeAt(range) {
      byRange ??= new Map([...places.keys()].map((node) => [node.range.join(), node]));
      return byRange.get(range.join());
    },
    mentionsOf: (name, within) =>
      byName.get(name)?.filter((node) => within === program || contains(within, node)) ?? [],
  };
}

const syntaxOf: (program: AST.Program) => Syntax = memoizeWeakly((program) => index(program as unknown as Node));

/** Gives nothing where only the user's own parser reads the file. */
export function syntaxIn(file: SourceFile, parse: Parse): Syntax | undefined {
  try {
    return syntaxOf(parse(file));
  } catch {
    return undefined;
  }
}
