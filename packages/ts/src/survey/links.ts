import path from "node:path";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { resolutionOf } from "../programs/options.js";
import type { Recorder } from "./inputs.js";
import type { Import, Outline } from "./outline.js";
import { type Basis, createResolver, type Target } from "./resolution.js";
import type { Sources } from "./sources.js";

const ts = loadCompiler();

const REFERENCE_ENDINGS = ["", ".ts", ".tsx", ".d.ts"];
const MODES = { import: ts.ModuleKind.ESNext, require: ts.ModuleKind.CommonJS } as const;

/** An import or a reference, with where it leads. */
export interface Link extends Import {
  /** Left out where it leads to no types. */
  readonly target?: Target;
}

export interface Linker {
  /** Whether the file is an ES module or CommonJS, where the compiler cares. */
  readonly formatOf: (file: string) => TypeScript.ResolutionMode;
  readonly linksOf: (file: string, outline: Outline) => Link[];
  /** The entries of the packages in `types`. */
  readonly ambientFiles: () => string[];
}

/** Modules that the compiler imports on a file's behalf. */
function impliedImports(options: TypeScript.CompilerOptions, file: string, outline: Outline): Import[] {
  const source = outline.jsxImportSource ?? options.jsxImportSource ?? "react";
  const hasJsx = options.jsx !== undefined && file.endsWith("x");
  const runtimes = hasJsx ? [`${source}/jsx-runtime`, `${source}/jsx-dev-runtime`] : [];
  const helpers = options.importHelpers === true ? ["tslib"] : [];
  return [...runtimes, ...helpers].map((specifier) => ({ specifier }));
}

export function createLinker(basis: Basis, disk: Recorder, sources: Sources): Linker {
  const { folder, options } = basis;
  const resolver = createResolver(basis, disk, sources);
  const resolution = resolutionOf(options);
  const heedsModes = resolution !== "classic" && resolution !== "node10";

  function formatOf(file: string): TypeScript.ResolutionMode {
    return resolution.startsWith("node") || /\.[cm][jt]s$/u.test(file) ? resolver.formatOf(file) : undefined;
  }

  function importsOf(file: string, outline: Outline): Link[] {
    const format = formatOf(file);
    return [...outline.imports, ...impliedImports(options, file, outline)].map(({ specifier, entry, binds }) => {
      const mode = entry ? MODES[entry] : format;
      return { specifier, binds, target: resolver.resolve(specifier, file, heedsModes ? mode : undefined) };
    });
  }

  function referencesOf(file: string, { references }: Outline): Link[] {
    const linkTo = (specifier: string, found?: string): Link => ({
      specifier,
      target: found === undefined ? undefined : { file: found },
    });
    const byPath = references.path.map((target) => {
      const candidates = REFERENCE_ENDINGS.map((ending) => path.posix.join(path.dirname(file), target + ending));
      return linkTo(target, candidates.find(disk.fileExists));
    });
    return [...byPath, ...references.types.map((name) => linkTo(name, resolver.resolveTypes(name, file)))];
  }

  return {
    formatOf,
    linksOf: (file, outline) => [...importsOf(file, outline), ...referencesOf(file, outline)],
    ambientFiles: () =>
      (options.types ?? []).flatMap((name) => resolver.resolveTypes(name, path.posix.join(folder, "types.ts")) ?? []),
  };
}
