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
export function describedBy(declaration: string): string | undefined {
  const file = declaration.replace(/\.d(?<extension>\.\w+)\.ts$/u, "$<extension>");
  return dialectOf(file) && file;
}

/** A block such as `page.html/0.ts` imports from where its page is. */
function importerOf(file: string): string {
  const parent = path.dirname(file);
  return fileExists(parent) ? parent : file;
}

/** Resolves imports as the compiler does, and then to the files of dialects. */
export function createResolver(
  host: TypeScript.CompilerHost,
  cache: TypeScript.ModuleResolutionCache,
  project: Project,
): Resolver {
  // The compiler looks for a declaration of a file whose type it does not know. This host claims that there is one.
  const dialectHost = { ...host, fileExists: (file: string) => fileExists(describedBy(file) ?? file) };

  return (literals, file, reference, options, source) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, reference?.commandLine.options ?? options);
      const resolution = ts.resolveModuleName(literal.text, importerOf(file), options, host, cache, reference, mode);
      if (resolution.resolvedModule || !dialectOf(literal.text)) return resolution;

      const { resolvedModule } = ts.resolveModuleName(
        literal.text,
        importerOf(file),
        options,
        dialectHost,
        undefined,
        reference,
        mode,
      );
      const described = describedBy(resolvedModule?.resolvedFileName ?? "");
      if (described === undefined) return resolution;
      const resolvedFileName = resolvedModule?.isExternalLibraryImport
        ? (host.realpath?.(described) ?? described)
        : described;
      return savedCode(resolvedFileName, project) === undefined
        ? resolution
        : { resolvedModule: { resolvedFileName, extension: ts.Extension.Ts } };
    });
}
