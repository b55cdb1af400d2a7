import { createRequire } from "node:module";
import path from "node:path";

const { cache } = createRequire(import.meta.url);

/**
 * Makes a function that adapts a class in ESLint's `lib`, once in each copy. It goes by what is loaded, to find the
 * copy that is running.
 */
export function adapting(module: string, name: string, adapt: (prototype: never) => void): () => void {
  const ending = path.join(path.sep, "lib", module);
  const adapted = new WeakSet<object>();
  return () => {
    for (const file of Object.keys(cache).filter((loaded) => loaded.endsWith(ending))) {
      const { prototype } = (cache[file]?.exports as Record<string, { prototype: object } | undefined>)[name] ?? {};
      if (!prototype || adapted.has(prototype)) continue;
      adapted.add(prototype);
      adapt(prototype as never);
    }
  };
}
