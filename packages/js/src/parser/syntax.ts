import type { SourceFile } from "@linted/core";
import { groupBy, lazy, memoizeWeakly } from "@linted/core/internal";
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
  /** The nodes that hold an offset, innermost first. */
  readonly nodesAt: (offset: number) => Node[];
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

/** The decorators of a parameter lie outside its range. */
function holds(node: Node, offset: number): boolean {
  return [node, ...childrenOf(node, "decorators")].some(({ range: [start, end] }) => start <= offset && offset < end);
}

/** Most questions concern the way down to one node, so the whole tree is walked only for those that do not. */
function index(program: Node): Syntax {
  const top: Place = { parent: program, key: "" };
  const places = new Map([[program, top]]);

  function enter(parent: Node): Node[] {
    const entered: Node[] = [];
    for (const key of syntaxKeysOf(parent)) {
      for (const child of childrenOf(parent, key)) {
        places.set(child, { parent, key });
        entered.push(child);
      }
    }
    return entered;
  }

  function nodesAt(offset: number, node = program): Node[] {
    const child = enter(node).find((each) => holds(each, offset));
    return child ? [...nodesAt(offset, child), node] : [node];
  }

  const allNodes = lazy(() => {
    const nodes: Node[] = [];
    function visit(node: Node): void {
      nodes.push(node);
      enter(node).forEach(visit);
    }
    enter(program).forEach(visit);
    return nodes;
  });

  function placeOf(node: Node): Place {
    if (!places.has(node)) allNodes();
    return places.get(node) ?? top;
  }

  function ancestorsOf(node: Node): Node[] {
    const place = placeOf(node);
    return place === top ? [] : [place.parent, ...ancestorsOf(place.parent)];
  }

  function isMention(node: Node): boolean {
    const { parent, key } = placeOf(node);
    const isLabel = (key === "property" || key === "key") && parent.computed === false;
    return node.type === "Identifier" && !isLabel;
  }

  const byRange = lazy(() => new Map(allNodes().map((node) => [node.range.join(), node])));
  const byName = lazy(() => groupBy(allNodes().filter(isMention), ({ name }) => name));
  return {
    program,
    placeOf,
    ancestorsOf,
    nodesAt,
    nodeAt: (range) => byRange().get(range.join()),
    mentionsOf: (name, within) =>
      (byName().get(name) ?? []).filter((node) => within === program || contains(within, node)),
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
