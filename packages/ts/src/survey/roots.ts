import type { Module } from "./graph.js";
import type { Installed } from "./installed.js";
import type { Basis } from "./resolution.js";

/** What a compiler must be given. It finds the rest by their imports. */
export interface Roots {
  readonly listed: readonly string[];
  /** Files that the tsconfig does not list, and that only some other file would have brought in. */
  readonly imported: readonly string[];
}

interface Known {
  readonly basis: Basis;
  readonly modules: ReadonlyMap<string, Module>;
  readonly installed?: Installed;
}

/**
 * Reading a program takes a compiler longer than checking it. To check some of its files, it needs only those and the
 * ones that declare globals, if all of them are known.
 */
export function rootsFor(checked: ReadonlySet<string>, { basis, modules, installed }: Known): Roots {
  const own = [...modules.values()];
  const isAllKnown = installed && basis.referenced.length === 0 && !own.some(({ isBroken }) => isBroken);
  if (!isAllKnown) return { listed: basis.roots, imported: [] };

  const globalFiles = own.filter(({ declaresGlobals }) => declaresGlobals).map(({ file }) => file);
  const needed = new Set([...checked, ...globalFiles, ...installed.globalFiles]);
  const listed = basis.roots.filter((file) => needed.has(file));
  for (const file of listed) needed.delete(file);
  return { listed, imported: listed.length < basis.roots.length ? [...needed] : [] };
}
