import type { SourceFile } from "@linted/core";
import type { ParserOptions } from "@typescript-eslint/parser";
import { analyze, type AnalyzeOptions } from "@typescript-eslint/scope-manager";
import { visitorKeys } from "@typescript-eslint/visitor-keys";
import type { Linter } from "eslint";
import { createServices } from "./services.js";
import { nativeTree } from "./tree.js";

type Tree = Parameters<typeof analyze>[0];

/** What typescript-eslint's parser gives to rules that need no types. It gives nothing where that parser must decide. */
export function parseWithOxc(file: SourceFile, options: ParserOptions): Linter.ESLintParseResult | undefined {
  const { ecmaFeatures: { globalReturn, jsx } = {}, jsxFragmentName, jsxPragma, lib } = options;
  const { services, onNode } = createServices(file, options);
  const ast = nativeTree(file, { hasJsx: jsx, onNode });
  if (!ast) return undefined;
  const sourceType = options.sourceType === "module" ? "module" : "script";
  ast.sourceType = sourceType;
  const analysis: AnalyzeOptions = { globalReturn, jsxFragmentName, jsxPragma, lib, sourceType };
  // ESLint wants scopes even for layout rules, which ask about no variable. They get those of an empty file.
  const analyzed = options.withoutScopes ? { ...ast, body: [] } : ast;
  const scopeManager = analyze(analyzed as unknown as Tree, analysis);
  return { ast, scopeManager, services, visitorKeys } as unknown as Linter.ESLintParseResult;
}
