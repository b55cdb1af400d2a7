import type { Context, Safeguards } from "@linted/core";
import { tsScope } from "@linted/ts";
import type { Linter } from "eslint";
import { isComponent } from "./files.js";
import { type Exemption, isExempt } from "./parser/exemptions.js";
import { loadPlugin } from "./plugin.js";

type Processor = NonNullable<Safeguards["processor"]>;

interface Component {
  readonly isTypeScript: boolean;
  readonly exemptions: readonly Exemption[];
}

/** What the parser has learnt of the component that ESLint is linting. */
export const underway: { component?: Component } = {};

/** The ts scope's layers that turn off, in TypeScript files, what the compiler or a type-aware rule finds. */
const TYPESCRIPT_LAYERS = new Set(["typescript", "overlaps"]);

/** Globs cannot tell a component's language, so the rules of both run, and those of the other one are dropped here. */
export function createProcessor(inherited: Processor, context: Context): Processor {
  const typeScriptOnly = new Set(Object.entries(tsScope.defaults).filter(([, { typeAware }]) => typeAware).map(([ruleId]) => ruleId));
  const javaScriptOnly = new Set(tsScope.layers?.(context).filter(({ purpose }) => TYPESCRIPT_LAYERS.has(purpose)).flatMap(({ rules = {} }) => Object.keys(rules)));

  /** The plugin's own processor applies the directives in HTML comments. */
  function directivesOf(path: string): Linter.Processor | undefined {
    return isComponent(path) ? loadPlugin(context.project).processors?.svelte : undefined;
  }

  return {
    preprocess(text, path) {
      underway.component = undefined;
      directivesOf(path)?.preprocess?.(text, path);
      return inherited.preprocess(text, path);
    },
    postprocess(lists, path) {
      const { component } = underway;
      const messages = inherited.postprocess([directivesOf(path)?.postprocess?.(lists, path) ?? lists.flat()], path);
      if (!component) return messages;
      const foreign = component.isTypeScript ? javaScriptOnly : typeScriptOnly;
      return messages.filter(message => !foreign.has(message.ruleId ?? "") && !isExempt(message, component.exemptions));
    },
  };
}
