// Syntax trees for those who need neither types nor variables.
import { lazyModule, type SourceFile } from "@linted/core";
import type * as Estree from "@typescript-eslint/typescript-estree";
import type { AST } from "eslint";
import type * as Oxc from "oxc-parser";
import { moduleWithCompiler } from "../compiler.js";

const loadEstree = moduleWithCompiler<typeof Estree>(import.meta.url, "@typescript-eslint/typescript-estree");
export const loadOxc = lazyModule<typeof Oxc>(import.meta.url, "oxc-parser");

/** The tree that the rules get, with its tokens and comments. */
export function parseTokens({ path, text }: SourceFile): AST.Program {
  const options = {
    filePath: path,
    sourceType: "module",
    comment: true,
    loc: true,
    range: true,
    tokens: true,
  } as const;
  return loadEstree().parse(text, { ...options, loggerFn: false }) as unknown as AST.Program;
}

/**
 * The same nodes, without tokens. It is several times quicker, where the optional native parser is there and agrees.
 */
export function parseNodes(file: SourceFile): AST.Program {
  const { path, text } = file;
  try {
    const lang = /\.[cm]?ts$/u.test(path) ? "ts" : "tsx";
    const { errors, program } = loadOxc().parseSync(path, text, { lang, range: true, preserveParens: false });
    return errors.length === 0 ? (program as unknown as AST.Program) : parseTokens(file);
  } catch {
    return parseTokens(file);
  }
}
