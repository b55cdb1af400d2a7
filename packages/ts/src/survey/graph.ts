import { JAVASCRIPT } from "../files.js";
import { isOwn } from "../programs/deprecations.js";
import { dialectOf } from "../programs/dialects.js";
import { isInstalled } from "../programs/disk.js";
import { JAVASCRIPT_OPTIONS } from "../programs/javascript.js";
import type { Recorder } from "./inputs.js";
import { changedByInterop, mayBeCommonJs } from "./interop.js";
import { createLinker } from "./links.js";
import { emptyOutline } from "./outline.js";
import type { Basis, Target } from "./resolution.js";
import { hashOf, type Sources } from "./sources.js";

export interface Module {
  readonly file: string;
  /** Covers what it shows to others, and where each of its imports leads. */
  readonly hash: string;
  readonly imports: readonly Target[];
  /** The specifiers from which it takes something, and which lead to no file with types. */
  readonly unresolved: readonly string[];
  readonly ambientModules: readonly string[];
  /** Whether every file of the program may depend on it. */
  readonly declaresGlobals: boolean;
  /** Whether it does not parse, so that it may import anything. */
  readonly isBroken: boolean;
  /** Whether TypeScript 7, which always has `esModuleInterop`, would give one of its imports another type. */
  readonly needsOldInterop: boolean;
}

/** The files of a program that are no part of an installed package, with what they import. */
export interface Graph {
  /** The installed components that they import count among them, since those need translations too. */
  readonly modules: ReadonlyMap<string, Module>;
  /** The files through which the program enters installed packages. */
  readonly entries: readonly string[];
}

export function graphOf(basis: Basis, disk: Recorder, sources: Sources): Graph {
  const { formatOf, linksOf, ambientFiles } = createLinker(basis, disk, sources);

  const isForcedModule = (file: string): boolean =>
    basis.options.moduleDetection === JAVASCRIPT_OPTIONS.moduleDetection && JAVASCRIPT.test(file);

  function read(file: string): Module {
    const { digest, outline: parsed, deprecates = false } = sources.sourceOf(file);
    const outline = parsed ?? emptyOutline();
    const links = linksOf(file, outline);
    const sensitive = changedByInterop(outline.interop, basis.options);
    const targets = links.map(({ target }) => target);
    return {
      file,
      hash: hashOf(
        file,
        outline.surface ?? digest,
        deprecates && isOwn(file, basis.folder),
        formatOf(file) ?? "",
        targets,
      ),
      imports: targets.filter((target) => target !== undefined),
      unresolved: links.filter(({ binds, target }) => binds && !target).map(({ specifier }) => specifier),
      ambientModules: outline.ambientModules,
      declaresGlobals: outline.declaresGlobals && (!isForcedModule(file) || outline.references.lib.length > 0),
      isBroken: parsed === undefined,
      needsOldInterop: links.some(
        ({ specifier, target }) =>
          sensitive.includes(specifier) && mayBeCommonJs(target && sources.textOf(target.file)),
      ),
    };
  }

  const roots = new Set(basis.roots);
  const files = new Set([...roots, ...ambientFiles()]);
  const modules = new Map<string, Module>();
  for (const file of files) {
    if (isInstalled(file) && !dialectOf(file) && !roots.has(file)) continue;
    const module = read(file);
    modules.set(file, module);
    for (const imported of module.imports) files.add(imported.file);
  }
  return { modules, entries: [...files].filter((file) => !modules.has(file)).sort() };
}
