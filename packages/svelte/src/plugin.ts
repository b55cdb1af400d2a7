import type { Project } from "@linted/core";
import { pluginWithCompiler } from "@linted/ts/compiler";
import type { ESLint } from "eslint";
import { toolsImporter } from "./parser/installation.js";
import { decisions } from "./decisions.js";

/** The real plugin cannot load without Svelte, and ESLint stops the run at a rule that it cannot find. */
const standIn: ESLint.Plugin = {
  rules: Object.fromEntries(
    Object.keys(decisions).map((ruleId) => [
      ruleId.slice("svelte/".length),
      { meta: { schema: false }, create: () => ({}) },
    ]),
  ),
};

export function loadPlugin(project: Project): ESLint.Plugin {
  const importer = toolsImporter(project);
  return importer === undefined ? standIn : pluginWithCompiler(importer, "eslint-plugin-svelte")(project);
}
