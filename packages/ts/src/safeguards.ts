import type { Context, Safeguards } from "@linted/core";
import { keepingLast, scriptSafeguards } from "@linted/js";
import { keepingWraps } from "@linted/js/wraps";
import type * as Parser from "@typescript-eslint/parser";
import type { AST } from "eslint";
import { moduleWithCompiler } from "./compiler.js";
import { typesProcessor } from "./parser/processor.js";

const loadParser = moduleWithCompiler<typeof Parser>(import.meta.url, "@typescript-eslint/parser");

export function tsSafeguards({ project }: Context): Safeguards {
  const options: Parser.ParserOptions = { lib: [], sourceType: "module", tsconfigRootDir: project.root };
  const parse = keepingLast(({ path, text }) =>
    loadParser().parse(text, { ...options, filePath: path }) as unknown as AST.Program);
  return { ...scriptSafeguards(parse), processor: keepingWraps({ parse }, typesProcessor) };
}
