import { createRequire } from "node:module";
import { lazy } from "../memoize.js";

/**
 * Loads a module at its first use. ESLint asks for plugins and parsers synchronously,
 * which rules out `import()`; Node 20.19 can `require` an ES module.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- Only the caller knows the module's type.
export function lazyModule<Module>(importer: string, specifier: string): () => Module {
  return lazy(() => createRequire(importer)(specifier) as Module);
}
