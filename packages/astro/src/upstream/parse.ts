import type { Project, SourceFile } from "@linted/core";
import type { Linter } from "eslint";
import { markupRefusal } from "../safeguards/nesting.js";
import { maskedForTsx } from "./masking.js";
import { stockParser } from "./stock.js";

/** Parses the TSX that stands for a component. */
export type ParseScript = (code: string, options: Linter.ParserOptions) => Linter.ESLintParseResult;

/** Where the compiler gives up, the parser trips over its answer. */
function readable(text: string, project: Project): string {
  try {
    return maskedForTsx(text, project);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const message = "Astro's compiler cannot read this component. Look for a tag, quote or brace that is not closed.";
    throw Object.assign(new Error(message, { cause: error }), { lineNumber: 1, column: 1 });
  }
}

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
  const parsed = stockParser(project).parseForESLint(readable(text, project), ownOptions);
  return parsed as unknown as Linter.ESLintParseResult;
}
