import { lazyModule } from "@linted/core";
import type { ESLint, Rule } from "eslint";
import { ownDecisions } from "./decisions.js";

/** A rule loads when a file first needs it, so one that is off costs nothing. */
function getterOf(name: string): PropertyDescriptor {
  const file = name === "format" ? "format/index" : name;
  const load = lazyModule<{ rule: Rule.RuleModule }>(import.meta.url, `./rules/${file}.js`);
  return { enumerable: true, get: () => load().rule };
}

const getters = Object.fromEntries(Object.keys(ownDecisions).map((name) => [name, getterOf(name)]));

const plugin: ESLint.Plugin = { meta: { name: "linted-css" }, rules: Object.defineProperties({}, getters) };

export default plugin;
