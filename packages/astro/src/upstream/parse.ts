import type { Project, SourceFile } from "@linted/core";
import type { Linter } from "eslint";
import { stockParser } from "./stock.js";

/** Parses the TSX that stands for a component. */
export type ParseScript = (code: string, options: Linter.ParserOptions) => Linter.ESLintParseResult;

/** With `project` or `projectService` set, the parser would patch TypeScript and build programs of its own. */
export function parseComponent(
  { path, text }: SourceFile,
  options: Linter.ParserOptions,
  project: Project,
  parseScript: ParseScript,
): Linter.ESLintParseResult {
  // Only for a parser of this name does it declare the type of `Astro`.
  const parser = { meta: { name: "typescript-eslint/parser" }, parseForESLint: parseScript };
  const ownOptions = { ...options, filePath: path, parser, project: undefined, projectService: undefined };
  return stockParser(project).parseForESLint(text, ownOptions) as unknown as Linter.ESLintParseResult;
}
