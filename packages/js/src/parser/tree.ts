import type { SourceFile } from "@linted/core";
import type { AST } from "eslint";

/** Gives a script's syntax tree, with its tokens, comments and locations. It throws on text that does not parse. */
export type Parse = (file: SourceFile) => AST.Program;

const NOT_SYNTAX = new Set(["comments", "end", "loc", "parent", "range", "start", "tokens"]);

export type Branch = Readonly<Record<string, unknown>>;

export function isBranch(value: unknown): value is Branch {
  return typeof value === "object" && value !== null;
}

/** The fields of a node, without those that only say where it is. */
export function syntaxKeysOf(node: Branch): string[] {
  return Object.keys(node).filter((key) => !NOT_SYNTAX.has(key));
}
