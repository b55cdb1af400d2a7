import type { Context, Safeguards } from "@linted/core";
import { scriptSafeguards } from "@linted/js";
import type * as Parser from "@typescript-eslint/parser";
import type { AST } from "eslint";
import { moduleWithCompiler } from "../compiler.js";

const loadParser = moduleWithCompiler<typeof Parser>(import.meta.url, "@typescript-eslint/parser");

export function tsSafeguards({ project }: Context): Safeguards {
  const options: Parser.ParserOptions = { lib: [], sourceType: "module", tsconfigRootDir: project.root };
  return scriptSafeguards(({ path, text }) => loadParser().parse(text, { ...options, filePath: path }) as unknown as AST.Program);
}
