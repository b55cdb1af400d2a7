import path from "node:path";
import { foldersUpFrom } from "@linted/core";
import { lazy } from "@linted/core/internal";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { dialectOf } from "../programs/dialects.js";
import { isInstalled } from "../programs/disk.js";
import { findTypes } from "../programs/resolution.js";
import { canonical, type Tsconfig } from "../programs/tsconfig.js";
import type { Recorder } from "./inputs.js";
import type { Sources } from "./sources.js";

const ts = loadCompiler();

const JAVASCRIPT = /\.[cm]?jsx?$/u;

/** What a program is made from. */
export interface Basis {
  readonly folder: string;
  readonly options: TypeScript.CompilerOptions;
  readonly roots: readonly string[];
  /** The projects that it references, at any depth. */
  readonly referenced: readonly Tsconfig[];
}

/** Where an import leads. */
export interface Target {
  readonly file: string;
  /** For a dialect's file, the declaration that the compiler looks for in its place. */
  readonly declaration?: string;
}

export interface Resolver {
  readonly formatOf: (file: string) => TypeScript.ResolutionMode;
  /** Gives nothing for an import that leads to no types. */
  readonly resolve: (specifier: string, importer: string, mode: TypeScript.ResolutionMode) => Target | undefined;
  readonly resolveTypes: (name: string, importer: string) => string | undefined;
}

/** The source behind each file that the referenced projects would build. */
function sourcesByOutput(referenced: readonly Tsconfig[]): Map<string, string> {
  return new Map(
    referenced.flatMap(({ parsed }) =>
      parsed.fileNames
        .filter((source) => !dialectOf(source))
        .flatMap((source) => ts.getOutputFileNames(parsed, source, false).map((output) => [output, source] as const)),
    ),
  );
}

/** Resolves imports as the programs of our parser do. */
export function createResolver({ folder, options, referenced }: Basis, disk: Recorder, sources: Sources): Resolver {
  const host = { ...disk, getCurrentDirectory: () => folder };
  const cache = ts.createModuleResolutionCache(folder, canonical, options);
  const readsJavaScript = (options.allowJs ?? options.checkJs) === true;
  const targets = new Map<string, Target | undefined>();
  const outputs = lazy(() => sourcesByOutput(referenced));

  function hasTypes(file: string): boolean {
    if (!JAVASCRIPT.test(file)) return true;
    return readsJavaScript && (!isInstalled(file) || Boolean(options.maxNodeModuleJsDepth));
  }

  /** A workspace's package is reached through a link, and the output need not exist. */
  function sourceBehind(output: string): string | undefined {
    const existing = foldersUpFrom(path.dirname(output)).find(disk.directoryExists) ?? output;
    return outputs().get(path.posix.join(disk.realpath(existing), output.slice(existing.length)));
  }

  function resolve(specifier: string, importer: string, mode: TypeScript.ResolutionMode): Target | undefined {
    const { resolution, dialect } = findTypes(specifier, importer, { options, host, cache, mode });
    const found = resolution.resolvedModule?.resolvedFileName;
    if (found !== undefined && hasTypes(found)) return { file: found };

    if (found === undefined && dialectOf(specifier)) {
      const file = dialect && disk.realpath(dialect.file);
      return file && sources.translationOf(file)
        ? { file, declaration: dialect.declaration.resolvedFileName }
        : undefined;
    }

    if (referenced.length === 0 || isInstalled(importer)) return undefined;
    const fileExists = (file: string): boolean => disk.fileExists(file) || sourceBehind(file) !== undefined;
    const built = findTypes(specifier, importer, {
      options,
      mode,
      host: { ...host, fileExists, directoryExists: undefined },
    });
    const output = built.resolution.resolvedModule?.resolvedFileName;
    const file = output && sourceBehind(output);
    return file ? { file } : undefined;
  }

  return {
    // The files of a folder import much the same, and the compiler's own cache is slow to ask.
    resolve(specifier, importer, mode) {
      const key = `${path.dirname(importer)}\0${specifier}\0${mode ?? ""}`;
      if (!targets.has(key)) targets.set(key, resolve(specifier, importer, mode));
      return targets.get(key);
    },
    formatOf: (file) => ts.getImpliedNodeFormatForFile(file, cache.getPackageJsonInfoCache(), host, options),
    resolveTypes(name, importer) {
      const { resolvedTypeReferenceDirective } = ts.resolveTypeReferenceDirective(name, importer, options, host);
      return resolvedTypeReferenceDirective?.resolvedFileName;
    },
  };
}
