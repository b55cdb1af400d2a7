import type { Project } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import type { AST as Source } from "eslint";
import type { AST } from "yaml-eslint-parser";

/** A value of a workflow. An alias, and a mapping that others are merged into, is `unknown`. */
export interface Node {
  readonly kind: "mapping" | "null" | "scalar" | "sequence" | "unknown";
  /** Of a collection, that of its key or its first character, so that a finding hides none inside it. */
  readonly range: Source.Range;
  readonly text?: string;
  /** Its key, in a mapping. */
  readonly key?: { readonly text: string; readonly range: Source.Range };
  readonly children: readonly Node[];
}

export interface Workflow {
  readonly root: Node;
  readonly file: string;
  /** The folder that holds `.github`. */
  readonly repository: string;
  readonly project: Project;
}

export interface Fault {
  readonly node: Pick<Node, "range">;
  readonly message: string;
  /** The part of the node to underline. */
  readonly word?: string;
}

type Content = AST.YAMLContent | AST.YAMLWithMeta;

function nodeOf(content: Content | null, range: Source.Range): Node {
  if (!content) return { kind: "null", range, children: [] };
  if (content.type === "YAMLWithMeta") return nodeOf(content.value, range);
  if (content.type === "YAMLScalar") {
    const kind = content.value === null ? "null" : "scalar";
    const text = "strValue" in content ? content.strValue : content.value;
    return { kind, range: content.range, text: kind === "null" ? undefined : text, children: [] };
  }
  if (content.type === "YAMLSequence") {
    return {
      kind: "sequence",
      range,
      children: content.entries.map((entry) => (entry ? treeOf(entry) : nodeOf(null, range))),
    };
  }
  const unknown: Node = { kind: "unknown", range, children: [] };
  if (content.type === "YAMLAlias") return unknown;
  const children = content.pairs.map(({ key: written, value }) => {
    const { text = "<<", range: keyRange } = nodeOf(written, range);
    return { ...nodeOf(value, keyRange), key: { text, range: keyRange } };
  });
  const isMerged = children.some(({ key }) => key.text === "<<" || key.text.includes("${{"));
  return isMerged ? unknown : { kind: "mapping", range, children };
}

export const treeOf: (content: Content) => Node = memoizeWeakly((content) =>
  nodeOf(content, [content.range[0], content.range[0] + 1]),
);

/** Whether the file alone does not tell what a value is. */
export function isOpen(node: Node | undefined): boolean {
  return node?.kind === "unknown" || (node?.text?.includes("${{") ?? false);
}

/** The value at the end of some keys, or the open one on the way. */
export function get(node: Node | undefined, ...keys: readonly string[]): Node | undefined {
  return keys.reduce(
    (outer, wanted) => (isOpen(outer) ? outer : outer?.children.find(({ key }) => key?.text === wanted)),
    node,
  );
}

export function keysOf(node: Node | undefined): string[] {
  return node?.children.flatMap(({ key }) => key?.text ?? []) ?? [];
}

/** A lone value stands for a sequence of one. */
export function itemsOf(node: Node | undefined): readonly Node[] {
  return node?.kind === "sequence" ? node.children : [node ?? []].flat();
}

export function jobsOf(root: Node): readonly Node[] {
  return get(root, "jobs")?.children ?? [];
}

export function stepsOf(job: Node): Node[] {
  const flatten = (steps: Node | undefined): Node[] =>
    itemsOf(steps).flatMap((step) => (keysOf(step).includes("parallel") ? flatten(get(step, "parallel")) : step));
  return flatten(get(job, "steps"));
}
