import type { Context, Safeguards } from "@linted/core";
import { tsScope } from "@linted/ts";
import type { Linter } from "eslint";
import { isComponent } from "./files.js";
import { exemptionsIn, isExempt } from "./parser/exemptions.js";
import type { Node } from "./parser/tree.js";
import { loadPlugin } from "./plugin.js";

type Processor = NonNullable<Safeguards["processor"]>;

interface Parse {
  /** The language of a component's scripts. */
  readonly language?: "js" | "ts";
  readonly nodes: readonly Node[];
  readonly text: string;
}

/** What the parser has learnt of the file that ESLint is linting. */
export const underway: { parse?: Parse } = {};

/** The ts scope's layers that turn off, in TypeScript files, what the compiler or a type-aware rule finds. */
const TYPESCRIPT_LAYERS = new Set(["typescript", "overlaps"]);

/** Globs cannot tell a component's language, so the rules of both run, and those of the other one are dropped here. */
export function createProcessor(inherited: Processor, context: Context): Processor {
  const typeScriptOnly = new Set(Object.entries(tsScope.defaults).filter(([, { typeAware }]) => typeAware).map(([ruleId]) => ruleId));
  const typeScriptLayers = tsScope.layers?.(context).filter(({ purpose }) => TYPESCRIPT_LAYERS.has(purpose));
  const javaScriptOnly = new Set(typeScriptLayers?.flatMap(({ rules = {} }) => Object.keys(rules)));

  /** The plugin's own processor applies the directives in HTML comments. */
  function directivesOf(path: string): Linter.Processor | undefined {
    return isComponent(path) ? loadPlugin(context.project).processors?.svelte : undefined;
  }

  return {
    preprocess(text, path) {
      underway.parse = undefined;
      directivesOf(path)?.preprocess?.(text, path);
      return inherited.preprocess(text, path);
    },
    postprocess(lists, path) {
      const { parse } = underway;
      underway.parse = undefined;
      const messages = inherited.postprocess([directivesOf(path)?.postprocess?.(lists, path) ?? lists.flat()], path);
      if (!parse || messages.length === 0) return messages;
      const foreign = parse.language && { js: typeScriptOnly, ts: javaScriptOnly }[parse.language];
      const exemptions = exemptionsIn(parse.nodes, { path, text: parse.text });
      return messages.filter(message => !foreign?.has(message.ruleId ?? "") && !isExempt(message, exemptions));
    },
  };
}
