import Module, { createRequire } from "node:module";
import { loadCompiler } from "@linted/ts/compiler";

/**
 * Loads a package whose ES modules import `typescript`, and gives them our compiler: TypeScript 7 has no API for them.
 * Node 20 has no hook for such an import, but takes a CommonJS module from the cache of `require`.
 */
export function withCompilerImported<Loaded>(source: string, name: string, load: () => Loaded): Loaded {
  const compiler = loadCompiler();
  const manifest = createRequire(source).resolve(`${name}/package.json`);
  // Asked by a lint tool, `require` would already name our copy.
  const require = createRequire(createRequire(manifest).resolve("typescript/package.json"));
  const entry = require.resolve("typescript");
  const cached = require.cache[entry];
  if (cached?.exports === compiler) return load();

  require.cache[entry] = Object.assign(new Module(entry), { filename: entry, exports: compiler, loaded: true });
  try {
    return load();
  } finally {
    if (cached) require.cache[entry] = cached;
    else Reflect.deleteProperty(require.cache, entry);
  }
}
