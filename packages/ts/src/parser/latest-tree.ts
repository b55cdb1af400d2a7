import type { SourceFile } from "@linted/core";
import type { AST } from "eslint";

let latest: (SourceFile & { readonly tree: AST.Program }) | undefined;

/** The exemptions of a file come right after its rules, and can use their tree. */
export function noteTree(file: SourceFile, tree: AST.Program): void {
  latest = { ...file, tree };
}

export function latestTreeOf({ path, text }: SourceFile): AST.Program | undefined {
  return latest?.path === path && latest.text === text ? latest.tree : undefined;
}
