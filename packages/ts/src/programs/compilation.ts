import path from "node:path";
import type { Project } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { DECLARATIONS } from "../files.js";
import { isOwn } from "./deprecations.js";
import { dialectOf } from "./dialects.js";
import { directoryExists, fileExists, sourcesIn, withSlashes } from "./disk.js";
import { keyOf, programPlacementOf, scriptsIn } from "./javascript.js";
import { compilerOptionsOf } from "./options.js";
import { createResolver } from "./resolution.js";
import { parseSource, savedCode, savedSource } from "./sources.js";
import { canonical, type Placement, readSettings, readTsconfig } from "./tsconfig.js";

const ts = loadCompiler();

interface Revision {
  readonly file: string;
  readonly code: string;
}

/** The files that are checked together: those of a tsconfig, or those and the strays around them. */
export interface Compilation {
  /** The program of the saved files, or one of its own for code that differs from what is saved. */
  readonly programWith: (revision: Revision) => TypeScript.Program;
  readonly noteEdit: () => void;
}

const foldersOf = memoizeWeakly(({ root, files }: Project) =>
  [...new Set([".", ...files.map((file) => path.dirname(file))])].map((folder) => withSlashes(path.join(root, folder))),
);

/** Lists the folders where a new file could join, which also puts them under watch. */
function sourcesAround({ folder, tsconfig }: Placement, project: Project): string[] {
  const below = foldersOf(project).filter((known) => known.startsWith(folder));
  return [...new Set([...below, ...(tsconfig?.parsed.fileNames.map((file) => path.dirname(file)) ?? [])])].flatMap(
    sourcesIn,
  );
}

/** All strays are found at once: they then cost one program, and no verdict depends on which of them are linted. */
export function straysOf(placement: Placement, project: Project): string[] {
  const sources = placement.reason === "javascript" ? scriptsIn(project) : sourcesAround(placement, project);
  if (placement.reason === "included") return [];
  return sources.filter((file) => keyOf(programPlacementOf(file, project)) === keyOf(placement));
}

/**
 * A host serves one program: the compiler leaves closures on it, through which a shared one would keep every program
 * alive.
 */
function createHost(
  folder: string,
  options: TypeScript.CompilerOptions,
  cache: TypeScript.ModuleResolutionCache,
  project: Project,
): TypeScript.CompilerHost {
  const host = Object.assign(ts.createCompilerHost(options), {
    // A root that exists and has no source, such as a component in JavaScript, would keep a program from being reused.
    fileExists: (file: string) => fileExists(file) && (!dialectOf(file) || savedCode(file, project) !== undefined),
    directoryExists,
    readFile: readSettings,
    getCurrentDirectory: () => folder,
    getModuleResolutionCache: () => cache,
    getParsedCommandLine: (file: string) => readTsconfig(file)?.parsed,
    // Referenced projects are read from their sources, as in an editor, so they need not be built.
    useSourceOfProjectReferenceRedirect: () => true,
  });
  return Object.assign(host, { resolveModuleNameLiterals: createResolver(host, cache, project) });
}

export function createCompilation(placement: Placement, project: Project): Compilation {
  const { fileNames: members = [], projectReferences } = placement.tsconfig?.parsed ?? {};
  const strays = new Set(straysOf(placement, project));
  const roots = [...members, ...strays];
  const options = compilerOptionsOf(placement, roots);
  const resolutions = ts.createModuleResolutionCache(placement.folder, canonical, options);
  let saved: TypeScript.Program | undefined;
  let isEdited = false;

  function build(revision?: Revision): TypeScript.Program {
    const newcomer = revision && !saved?.getSourceFile(revision.file) ? revision.file : undefined;
    const host = createHost(placement.folder, options, resolutions, project);
    host.getSourceFile = (file, parsing) => {
      const request = {
        file,
        parsing: typeof parsing === "object" ? parsing : { languageVersion: parsing },
        isIsolated:
          (strays.has(file) || file === newcomer || dialectOf(file) !== undefined) && !DECLARATIONS.test(file),
        isOwn: isOwn(file, placement.folder),
      };
      return revision && canonical(file) === canonical(revision.file)
        ? parseSource(request, revision.code)
        : savedSource(request, options, project);
    };
    const rootNames = newcomer === undefined ? roots : [...roots, newcomer];
    return ts.createProgram({ rootNames, options, host, projectReferences, oldProgram: saved });
  }

  return {
    programWith(revision) {
      if (!saved || isEdited) saved = build();
      isEdited = false;
      return saved.getSourceFile(revision.file)?.text === revision.code ? saved : build(revision);
    },
    noteEdit() {
      isEdited = true;
    },
  };
}

/** A program of one file that knows no types, for rules that refuse to start without one. */
export function bareProgram({ file, code }: Revision): TypeScript.Program {
  const options = { strict: true, noLib: true, noResolve: true, allowNonTsExtensions: true, types: [] };
  const source = parseSource({ file, parsing: { languageVersion: ts.ScriptTarget.ESNext }, isIsolated: true }, code);
  const host = {
    ...ts.createCompilerHost(options),
    getSourceFile: () => source,
    fileExists: () => false,
    directoryExists: () => false,
  };
  return ts.createProgram({ rootNames: [file], options, host });
}
