import type { Context, Safeguards } from "@linted/core";
import { tsScope } from "@linted/ts";
import type { Linter } from "eslint";
import { isComponent } from "../files.js";
import { isExempt } from "../exemptions/regions.js";
import { lastParseOf, parseAnew } from "../parser/index.js";
import { loadPlugin } from "../plugin.js";

type Processor = NonNullable<Safeguards["processor"]>;

/** These see less without a program, so a comment that disables one may be needed where it looks unused. */
const UNUSED_FOR_LACK_OF_TYPES = /^Unused eslint-disable.*'svelte\/(?:no-unused-props|require-store-reactive-access)'/u;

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

  // ESLint lints one file at a time, from `preprocess` to `postprocess`.
  let underway = "";

  return {
    preprocess(text, path) {
      underway = text.replace(/^\uFEFF/u, "");
      directivesOf(path)?.preprocess?.(text, path);
      return inherited.preprocess(text, path);
    },

    postprocess(lists, path) {
      const messages = inherited.postprocess([directivesOf(path)?.postprocess?.(lists, path) ?? lists.flat()], path);
      if (messages.every(({ fatal }) => fatal)) return messages;
      const file = { path, text: underway };
      // The findings of a native tool come without a parse.
      const parse = lastParseOf(file) ?? (isComponent(path) ? parseAnew(file, context.project) : undefined);
      if (!parse) return messages;
      const foreign = parse.language && { js: typeScriptOnly, ts: javaScriptOnly }[parse.language];
      return messages
        .filter(message => !foreign?.has(message.ruleId ?? "") && !isExempt(message, parse.exemptions))
        .filter(({ message }) => !parse.isWithoutProgram || !UNUSED_FOR_LACK_OF_TYPES.test(message));
    },
  };
}
