import type { Project } from "@linted/core";
import { bareParser, type ScriptParser, typedParser } from "@linted/ts";
import { topLevelVariables } from "@linted/js/internal";
import type { Linter, Scope } from "eslint";
import { parseComponent } from "../upstream/parse.js";
import { stockParser } from "../upstream/stock.js";
import { addMarkupDirectives } from "./directives.js";
import { type Script, scriptsUnderway } from "./scripts.js";
import { parseWithoutProgram } from "./translation.js";

type Parsed = Linter.ESLintParseResult;

function markAsUsed(variables: readonly Scope.Variable[]): void {
  for (const variable of variables) Object.assign(variable, { eslintUsed: true });
}

/** A script is a module of its own, which no program holds. Type-aware rules start on it, and learn nothing. */
export function parseScript({ text, isGlobal }: Script, options: Linter.ParserOptions, project: Project): Parsed {
  const filePath = `${String(options.filePath)}.ts`;
  const parsed = bareParser(project).parseForESLint(text, { ...options, filePath, sourceType: "module" });
  if (isGlobal) markAsUsed(topLevelVariables(parsed));
  return parsed;
}

export function parseFile(text: string, options: Linter.ParserOptions, project: Project): Parsed {
  const file = { path: String(options.filePath), text };
  const wantsTypes = [options.programs, options.project, options.projectService].some(Boolean);
  const programs = wantsTypes ? ["linted"] : undefined;
  const parsed = options.withoutProgram
    ? parseWithoutProgram(file, options, project)
    : parseComponent(file, { ...options, programs }, project, typedParser(project).parseForESLint);
  addMarkupDirectives(parsed.ast);
  // Astro checks the component's callers against it.
  markAsUsed(topLevelVariables(parsed).filter(({ name }) => name === "Props"));
  return parsed;
}

/** ESLint lints a component's scripts with the component's config, so this reads both. */
export function componentParser(project: Project): ScriptParser {
  return {
    meta: { name: "linted/astro", version: stockParser(project).meta.version },
    parseForESLint(text, options = {}) {
      const script = scriptsUnderway.get(String(options.filePath))?.find((each) => each.text === text);
      return script ? parseScript(script, options, project) : parseFile(text, options, project);
    },
  };
}
