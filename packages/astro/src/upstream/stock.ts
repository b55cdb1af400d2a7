import { createRequire } from "node:module";
import type { PluginLoader, Project } from "@linted/core";
import { memoizeWeakly, peerSource } from "@linted/core/internal";
import { pluginWithCompiler } from "@linted/ts/compiler";
import type * as Parser from "astro-eslint-parser";
import type { Linter } from "eslint";

export const PLUGIN = "eslint-plugin-astro";

/** The plugin has two builds, and ESLint allows one. Other configs import it, unless one has required it already. */
const loaderIn = memoizeWeakly((project: Project) => {
  const source = peerSource(import.meta.url, project, PLUGIN) ?? import.meta.url;
  const { cache, resolve } = createRequire(source);
  const required = resolve(PLUGIN);
  return pluginWithCompiler(source, required in cache ? required : required.replace(/\.js$/u, ".mjs"));
});

export const stockPlugin: PluginLoader = Object.assign((project: Project) => loaderIn(project)(project), {
  versionIn: (project: Project) => loaderIn(project).versionIn?.(project),
});

/** The plugin's own copy, which is the only one that the project is sure to have. */
export function stockParser(project: Project): typeof Parser {
  const configs = stockPlugin(project).configs?.["flat/base"] as Linter.Config[];
  return configs.find(({ name }) => name === "astro/base")?.languageOptions?.parser as typeof Parser;
}
