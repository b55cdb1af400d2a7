import type { Project } from "@linted/core";
import { typedParser } from "@linted/ts";
import type { Linter } from "eslint";
import { underway } from "../processor.js";
import { parseComponent } from "./parse.js";
import { type ParsedComponent, stockParser } from "./stock.js";
import { type Node, levelsOf } from "./tree.js";

/** Parsers, rules and the type checker all recurse. Each `{:else if}` of a chain takes two levels. */
const MAX_DEPTH = 500;

function tooDeep(): Error {
  const message = `This component is nested too deeply to lint: the limit is ${MAX_DEPTH} levels, or about 80 blocks. `
    + `Split it, or add it to "ignores".`;
  return Object.assign(new Error(message), { lineNumber: 1, column: 1 });
}

function parseWithinStack(text: string, options: Linter.ParserOptions, project: Project): ParsedComponent {
  try {
    return parseComponent(text, options, project);
  } catch (error) {
    throw String(error).includes("call stack size") ? tooDeep() : error;
  }
}

/** typescript-eslint's no-unused-vars throws on the kind of definition that `$: name = …` has, so it gets a known one. */
function renameReactiveDefinitions({ scopeManager }: ParsedComponent): void {
  const variables = scopeManager.scopes.filter(({ type }) => type === "module").flatMap(scope => scope.variables);
  for (const definition of variables.flatMap(({ defs }) => defs) as { type: string }[]) {
    if (definition.type === "ComputedVariable") definition.type = "ImplicitGlobalVariable";
  }
}

function isTypeScriptTag(node: Node): boolean {
  return node.type === "SvelteScriptElement" && node.startTag.attributes.some(attribute => attribute.type === "SvelteAttribute"
    && attribute.key.name === "lang"
    && attribute.value.some(part => part.type === "SvelteLiteral" && ["ts", "typescript"].includes(part.value)));
}

export function componentParser(project: Project): Linter.Parser {
  return {
    meta: { name: "linted/svelte", version: stockParser(project).meta.version },
    parseForESLint(text: string, options: Linter.ParserOptions = {}) {
      const parsed = parseWithinStack(text, options, project);
      const levels = levelsOf(parsed);
      if (levels.length > MAX_DEPTH) throw tooDeep();
      renameReactiveDefinitions(parsed);

      const isTypeScript = parsed.ast.body.some(isTypeScriptTag);
      // This tells eslint-plugin-svelte to go by syntax, since JavaScript's program knows nothing.
      if (!isTypeScript) Object.assign(parsed.services, { hasFullTypeInformation: false });
      underway.parse = { language: isTypeScript ? "ts" : "js", nodes: levels.flat(), text };
      return parsed;
    },
  };
}

/** A runes module is a plain script to the type checker, which reads the runes' types from Svelte. */
export function moduleParser(project: Project): Linter.Parser {
  const parser = typedParser(project);
  return {
    meta: parser.meta,
    parseForESLint(text: string, options?: Linter.ParserOptions) {
      const parsed = parser.parseForESLint(text, options);
      underway.parse = { nodes: levelsOf(parsed as unknown as ParsedComponent).flat(), text };
      return parsed;
    },
  };
}
