import type { SourceFile } from "@linted/core";
import type * as Estree from "@typescript-eslint/typescript-estree";
import type { AST } from "eslint";
import { moduleWithCompiler } from "../compiler.js";
import { latestTreeOf } from "./latest-tree.js";
import { parseNatively } from "./native/oxc.js";
import { nativeTree } from "./native/tree.js";

const loadEstree = moduleWithCompiler<typeof Estree>(import.meta.url, "@typescript-eslint/typescript-estree");

const OPTIONS = { sourceType: "module", comment: true, loc: true, range: true, tokens: true, loggerFn: false } as const;

/** The tree that the rules get, with its tokens and comments, for those who need neither types nor variables. */
export function parseTokens(file: SourceFile): AST.Program {
  const tree = nativeTree(file) ?? loadEstree().parse(file.text, { ...OPTIONS, filePath: file.path });
  return tree as unknown as AST.Program;
}

/** The same nodes in half the time, without tokens or lines. */
export function parseNodes(file: SourceFile): AST.Program {
  return latestTreeOf(file) ?? (parseNatively(file)?.program as AST.Program | undefined) ?? parseTokens(file);
}
