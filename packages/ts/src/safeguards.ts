import type { Context, Safeguards, SourceFile } from "@linted/core";
import { scriptSafeguards } from "@linted/js";
import type * as Parser from "@typescript-eslint/parser";
import type { AST } from "eslint";
import { moduleWithCompiler } from "./compiler.js";
import { notingProcessor } from "./parser/processor.js";

const loadParser = moduleWithCompiler<typeof Parser>(import.meta.url, "@typescript-eslint/parser");

export function safeguards({ project }: Context): Safeguards {
  const options: Parser.ParserOptions = { lib: [], sourceType: "module", tsconfigRootDir: project.root };
  const parse = ({ path, text }: SourceFile): AST.Program =>
    loadParser().parse(text, { ...options, filePath: path }) as unknown as AST.Program;
  return scriptSafeguards(parse, { processor: notingProcessor });
}
