import type { Project, SourceFile } from "@linted/core";
import type { Linter } from "eslint";
import { markupRefusal } from "../safeguards/nesting.js";
import { maskedForTsx } from "./masking.js";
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
  // A program reaches components that no one has admitted.
  const refusal = markupRefusal({ path, text });
  if (refusal !== undefined) throw new Error(refusal);
  // Only for a parser of this name does it declare the type of `Astro`.
  const parser = { meta: { name: "typescript-eslint/parser" }, parseForESLint: parseScript };
  const ownOptions = { ...options, filePath: path, parser, project: undefined, projectService: undefined };
  const parsed = stockParser(project).parseForESLint(maskedForTsx(text, project), ownOptions);
  return parsed as unknown as Linter.ESLintParseResult;
}
