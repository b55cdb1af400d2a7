import { createRequire } from "node:module";
import type { ESLint } from "eslint";
import type { PluginLoader } from "../scope.js";

/** Loads a plugin that `importer` depends on, as the very object that `import` gives to other configs. */
export function lazyPlugin(importer: string, name: string): PluginLoader {
  return () => {
    const loaded = createRequire(importer)(name) as ESLint.Plugin & { default?: ESLint.Plugin };
    return Symbol.toStringTag in loaded && loaded.default ? loaded.default : loaded;
  };
}
