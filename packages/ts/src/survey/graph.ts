import path from "node:path";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { isOwn } from "../programs/deprecations.js";
import { dialectOf } from "../programs/dialects.js";
import { resolutionOf } from "../programs/options.js";
import type { Recorder } from "./inputs.js";
import { emptyOutline, type Import, type Outline } from "./outline.js";
import { type Basis, createResolver, type Target } from "./resolution.js";
import { hashOf, type Sources } from "./sources.js";

const ts = loadCompiler();

const REFERENCE_ENDINGS = ["", ".ts", ".tsx", ".d.ts"];
const MODES = { import: ts.ModuleKind.ESNext, require: ts.ModuleKind.CommonJS } as const;

export interface Module {
  readonly file: string;
  /** Covers its code, and where each of its imports leads. */
  readonly hash: string;
  readonly imports: readonly Target[];
  /** Whether it takes something from another module. */
  readonly hasImports: boolean;
  /** The specifiers from which it takes something, and which lead to no file with types. */
  readonly unresolved: readonly string[];
  readonly ambientModules: readonly string[];
  /** Whether every file of the program may depend on it. */
  readonly declaresGlobals: boolean;
  /** Whether it does not parse, so that it may import anything. */
  readonly isBroken: boolean;
}

/** Modules that the compiler imports on a file's behalf. */
function impliedImports(options: TypeScript.CompilerOptions, file: string, outline: Outline): Import[] {
  const source = outline.jsxImportSource ?? options.jsxImportSource ?? "react";
  const hasJsx = options.jsx !== undefined && file.endsWith("x");
  const runtimes = hasJsx ? [`${source}/jsx-runtime`, `${source}/jsx-dev-runtime`] : [];
  const helpers = options.importHelpers === true ? ["tslib"] : [];
  return [...runtimes, ...helpers].map((specifier) => ({ specifier }));
}

/** The files of a program, with what they import. */
export interface Graph {
  /** At first only the project's own files, and the installed components that those import. */
  readonly modules: ReadonlyMap<string, Module>;
  /** Adds the rest of the installed packages, which takes far longer. */
  readonly complete: () => ReadonlyMap<string, Module>;
}

function comesFirst(file: string): boolean {
  return !file.includes("/node_modules/") || dialectOf(file) !== undefined;
}

export function graphOf(basis: Basis, disk: Recorder, sources: Sources): Graph {
  const { folder, options, roots } = basis;
  const { formatOf, resolve, resolveTypes } = createResolver(basis, disk, sources);
  const resolution = resolutionOf(options);
  const heedsModes = resolution !== "classic" && resolution !== "node10";

  function referencesOf(file: string, { references }: Outline): Target[] {
    const byPath = references.path.map((target) => {
      const candidates = REFERENCE_ENDINGS.map((ending) => path.posix.join(path.dirname(file), target + ending));
      return candidates.find(disk.fileExists);
    });
    const byName = references.types.map((name) => resolveTypes(name, file));
    return [...byPath, ...byName].flatMap((found) => (found === undefined ? [] : { file: found }));
  }

  function read(file: string): Module {
    const { digest, outline: parsed, deprecates = false } = sources.sourceOf(file);
    const outline = parsed ?? emptyOutline();
    const format = formatOf(file);
    const ownMode = resolution.startsWith("node") || /\.[cm][jt]s$/u.test(file) ? format : undefined;
    const resolved = [...outline.imports, ...impliedImports(options, file, outline)].map((own) => {
      const mode = own.entry ? MODES[own.entry] : ownMode;
      return { ...own, target: resolve(own.specifier, file, heedsModes ? mode : undefined) };
    });
    const imports = [...resolved.flatMap(({ target }) => target ?? []), ...referencesOf(file, outline)];
    return {
      file,
      hash: hashOf(
        file,
        digest,
        deprecates && isOwn(file, folder),
        format ?? "",
        resolved.map(({ target }) => target?.file),
        imports,
      ),
      imports,
      hasImports: resolved.some(({ binds }) => binds),
      unresolved: resolved.filter(({ binds, target }) => binds && !target).map(({ specifier }) => specifier),
      ambientModules: outline.ambientModules,
      declaresGlobals: outline.declaresGlobals,
      isBroken: parsed === undefined,
    };
  }

  const ambient = (options.types ?? []).flatMap(
    (name) => resolveTypes(name, path.posix.join(folder, "types.ts")) ?? [],
  );
  const files = new Set([...roots, ...ambient]);
  const modules = new Map<string, Module>();
  function extend(admits: (file: string) => boolean): ReadonlyMap<string, Module> {
    for (const file of files) {
      if (modules.has(file) || !admits(file)) continue;
      const module = read(file);
      modules.set(file, module);
      for (const imported of module.imports) files.add(imported.file);
    }
    return modules;
  }
  const rootSet = new Set(roots);
  return { modules: extend((file) => comesFirst(file) || rootSet.has(file)), complete: () => extend(() => true) };
}
