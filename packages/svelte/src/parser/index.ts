import type { Project } from "@linted/core";
import { typedParser } from "@linted/ts";
import type { Linter } from "eslint";
import { underway } from "../processor.js";
import { parseComponent } from "./parse.js";
import { type ParsedComponent, stockParser } from "./stock.js";
import { type Node, levelsOf } from "./tree.js";

/** Each level of markup becomes several levels of code for the type checker, which recurses. */
const MAX_DEPTH = 200;
const TOO_DEEP = `This component is nested too deeply to lint: the limit is ${MAX_DEPTH} levels. Split it, or add it to "ignores".`;

function parseWithinStack(text: string, options: Linter.ParserOptions, project: Project): ParsedComponent {
  try {
    return parseComponent(text, options, project);
  } catch (error) {
    throw String(error).includes("call stack size") ? new Error(TOO_DEEP, { cause: error }) : error;
  }
}

/** typescript-eslint's no-unused-vars throws on the kind of definition that `$: name = …` gets, so it gets the nearest known kind. */
function renameReactiveDefinitions({ scopeManager }: ParsedComponent): void {
  const definitions = scopeManager.scopes.filter(({ type }) => type === "module").flatMap(({ variables }) => variables).flatMap(({ defs }) => defs);
  for (const definition of definitions as { type: string }[]) {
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
      if (levels.length > MAX_DEPTH) throw new Error(TOO_DEEP);
      renameReactiveDefinitions(parsed);

      const isTypeScript = parsed.ast.body.some(isTypeScriptTag);
      // This tells eslint-plugin-svelte to go by syntax, since JavaScript's program knows nothing.
      if (!isTypeScript) Object.assign(parsed.services, { hasFullTypeInformation: false });
      underway.parse = { language: isTypeScript ? "ts" : "js", nodes: levels.flat(), text };
      return parsed as unknown as Linter.ESLintParseResult;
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
