import type { AST } from "yaml-eslint-parser";

/** `yml/indent` gives each entry of a collection a fix that spans all of its lines. */
const MOST_ENTRIES_BY_LINES = 1_000_000;

type Content = AST.YAMLContent | AST.YAMLWithMeta | null;

export interface IndentStyle {
  /** Whether most sequences start in the column of their key, as Kubernetes writes them. */
  readonly isFlush: boolean;
  /**
   * Whether `linted-yml/indent` checks the file in place of `yml/indent`, which would be wrong about it or very slow.
   */
  readonly needsOwnRule: boolean;
}

export function indentStyleOf({ body }: AST.YAMLProgram): IndentStyle {
  let leadOfFlush = 0;
  let hasLongCollection = false;

  function visit(node: Content): void {
    if (node?.type === "YAMLWithMeta") visit(node.value);
    if (node?.type !== "YAMLMapping" && node?.type !== "YAMLSequence") return;
    const {
      loc: { start, end },
      parent,
    } = node;
    const children = node.type === "YAMLMapping" ? node.pairs.map((pair) => pair.value) : node.entries;
    const isAtMargin = parent.type === "YAMLDocument" && start.column === 0 && node.style === "block";
    hasLongCollection ||= !isAtMargin && children.length * (end.line - start.line) > MOST_ENTRIES_BY_LINES;
    if (node.type === "YAMLSequence" && node.style === "block" && parent.type === "YAMLPair") {
      leadOfFlush += start.column === parent.loc.start.column ? 1 : -1;
    }
    children.forEach(visit);
  }

  for (const { content } of body) visit(content);
  const isFlush = leadOfFlush > 0;
  return { isFlush, needsOwnRule: isFlush || hasLongCollection };
}
