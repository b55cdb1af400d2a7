import type { Project } from "@linted/core";
import type { Linter } from "eslint";
import { underway } from "../processor.js";
import { exemptionsAt } from "./exemptions.js";
import { parseComponent } from "./parse.js";
import { type ParsedComponent, stockParser } from "./stock.js";
import { type Node, nodesOf } from "./tree.js";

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
      const nodes = nodesOf(parsed);
      if (nodes.some(({ depth }) => depth > MAX_DEPTH)) throw new Error(TOO_DEEP);
      renameReactiveDefinitions(parsed);

      const isTypeScript = parsed.ast.body.some(isTypeScriptTag);
      // This tells eslint-plugin-svelte to go by syntax, since JavaScript's program knows nothing.
      if (!isTypeScript) Object.assign(parsed.services, { hasFullTypeInformation: false });
      underway.component = { isTypeScript, exemptions: nodes.flatMap(({ node }) => exemptionsAt(node, text)) };
      return parsed as unknown as Linter.ESLintParseResult;
    },
  };
}
