import path from "node:path";
import type { Project } from "@linted/core";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { dialectOf } from "./dialects.js";
import { fileExists } from "./disk.js";
import { savedCode } from "./sources.js";

const ts = loadCompiler();

type Resolver = NonNullable<TypeScript.CompilerHost["resolveModuleNameLiterals"]>;

/** The file that a declaration such as `Card.d.svelte.ts` would describe. */
function describedBy(declaration: string): string | undefined {
  const file = declaration.replace(/\.d(?<extension>\.\w+)\.ts$/u, "$<extension>");
  return dialectOf(file) && file;
}

/** A block such as `page.html/0.ts` imports from where its page is. */
function importerOf(file: string): string {
  const parent = path.dirname(file);
  return fileExists(parent) ? parent : file;
}

interface Lookup {
  readonly options: TypeScript.CompilerOptions;
  readonly host: TypeScript.ModuleResolutionHost;
  readonly cache?: TypeScript.ModuleResolutionCache;
  readonly reference?: TypeScript.ResolvedProjectReference;
  readonly mode: TypeScript.ResolutionMode;
  /** For a host that hides some files. */
  readonly isOnDisk?: (file: string) => boolean;
}

interface Found {
  readonly resolution: TypeScript.ResolvedModuleWithFailedLookupLocations;
  /** A dialect's file, and the declaration that the compiler looks for in its place. */
  readonly dialect?: { readonly file: string; readonly declaration: TypeScript.ResolvedModuleFull };
}

/** The compiler's own resolution, which goes on to the files of dialects. Programs and the survey both go by it. */
export function findTypes(specifier: string, importer: string, lookup: Lookup): Found {
  const { options, host, cache, reference, mode, isOnDisk = (file) => host.fileExists(file) } = lookup;
  const resolution = ts.resolveModuleName(specifier, importer, options, host, cache, reference, mode);
  if (resolution.resolvedModule || !dialectOf(specifier)) return { resolution };

  // The compiler looks for a declaration of a file whose type it does not know. This host claims that there is one.
  const claiming = { ...host, fileExists: (file: string) => isOnDisk(describedBy(file) ?? file) };
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, claiming, undefined, reference, mode);
  const file = describedBy(resolvedModule?.resolvedFileName ?? "");
  return {
    resolution,
    dialect: resolvedModule && file !== undefined ? { file, declaration: resolvedModule } : undefined,
  };
}

export function createResolver(
  host: TypeScript.CompilerHost,
  cache: TypeScript.ModuleResolutionCache,
  project: Project,
): Resolver {
  return (literals, file, reference, options, source) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, reference?.commandLine.options ?? options);
      const { resolution, dialect } = findTypes(literal.text, importerOf(file), {
        options,
        host,
        cache,
        reference,
        mode,
        isOnDisk: fileExists,
      });
      if (!dialect) return resolution;
      const realPath = dialect.declaration.isExternalLibraryImport ? host.realpath?.(dialect.file) : undefined;
      const resolvedFileName = realPath ?? dialect.file;
      return savedCode(resolvedFileName, project) === undefined
        ? resolution
        : { resolvedModule: { resolvedFileName, extension: ts.Extension.Ts } };
    });
}
