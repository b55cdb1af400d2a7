import path from "node:path";
import type { PortableProgram, Project, Remember, TypeSurvey } from "@linted/core";
import { groupBy, lazy, memoize } from "@linted/core/internal";
import { loadCompiler } from "../compiler.js";
import { noteTypeGaps, type TypeGaps } from "../exemptions/type-gaps.js";
import { straysOf } from "../programs/compilation.js";
import { isInstalled, observedPaths, withSlashes } from "../programs/disk.js";
import { keyOf, programPlacementOf, stallsCompiler } from "../programs/javascript.js";
import { compilerOptionsOf, compilerVersionIn, isLoose } from "../programs/options.js";
import { noticeOn } from "../programs/programs.js";
import { familyOf, foldersAbove, type Placement, type Tsconfig } from "../programs/tsconfig.js";
import { batchesOf, portableProgram } from "./batches.js";
import { graphOf, type Module } from "./graph.js";
import { createRecorder } from "./inputs.js";
import { installedFinder } from "./installed.js";
import { type Overlay, overlayOf, type Program } from "./overlay.js";
import { needsParser, type Reach, reachesOf } from "./reach.js";
import type { Basis } from "./resolution.js";
import { createSources, hashOf } from "./sources.js";

const ts = loadCompiler();

interface Surveyed extends Program {
  /** Those that all of its files have. */
  readonly gaps: Omit<TypeGaps, "unresolved">;
  readonly reaches: ReadonlyMap<string, Reach>;
  /** What takes the installed packages to tell, and so far longer. */
  readonly totals: () => Totals;
}

interface Totals {
  /** Covers what every file of the program depends on. */
  readonly digest: string;
  readonly ambientModules: readonly string[];
}

function basisOf(placement: Placement, project: Project): Basis {
  const { folder, tsconfig } = placement;
  const roots = [...(tsconfig?.parsed.fileNames ?? []), ...straysOf(placement, project)];
  const referenced = tsconfig ? familyOf(tsconfig).slice(1) : [];
  return { folder, roots, referenced, options: compilerOptionsOf(placement, roots) };
}

function isDeclared(specifier: string, patterns: readonly string[]): boolean {
  return patterns.some((pattern) => {
    const [start = "", end] = pattern.split("*");
    return end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end);
  });
}

function gapsOf(file: string, { modules, totals, gaps }: Surveyed): TypeGaps {
  return {
    ...gaps,
    get unresolved() {
      return modules.get(file)?.unresolved.filter((specifier) => !isDeclared(specifier, totals().ambientModules)) ?? [];
    },
  };
}

/** A compiler may start on it before the installed packages are known, and with them the components that they import. */
function earlyProgram(batch: readonly Overlay[]): PortableProgram {
  const unknown = batch.map(({ program }) => program).filter(({ installed }) => !installed);
  const isComplete = (): boolean => unknown.flatMap(({ findInstalled }) => findInstalled().components).length === 0;
  return Object.assign(portableProgram(batch), { isComplete });
}

/** Covers all that the modules declare for files that do not import them. */
function digestOfGlobals(modules: readonly Module[], reaches: Surveyed["reaches"]): string {
  const globals = modules.filter(({ declaresGlobals, isBroken }) => declaresGlobals || isBroken);
  // The compiler may get past an error, and follow imports that are unknown here.
  const hasUnknownImports = modules.some(({ file, isBroken }) => isBroken && !isInstalled(file));
  return hashOf((hasUnknownImports ? modules : globals).map(({ file }) => reaches.get(file)?.digest ?? "").sort());
}

export function surveyTypes(
  project: Project,
  remember: Remember = (_name, _version, workOut) => workOut(),
): TypeSurvey {
  const disk = createRecorder();
  const sources = createSources(project, disk, remember);
  const programs = new Map<string, Surveyed>();
  const installedFrom = installedFinder(disk, sources, remember);

  /** An import of a referenced project's output leads to its sources, so all of those count. */
  const digestOfReference = memoize(({ path: file, parsed: { options, fileNames: roots } }: Tsconfig) => {
    const basis = { folder: path.dirname(file), options, roots, referenced: [] };
    const { modules, entries } = graphOf(basis, disk, sources);
    const hashes = [...modules.values()].map(({ hash }) => hash);
    return hashOf(options, hashes, installedFrom(`referenced ${file}`, basis, entries).digest);
  });

  function watchForNewFiles({ tsconfig }: Placement, { folder, options, referenced }: Basis): void {
    for (const { parsed } of tsconfig ? [tsconfig, ...referenced] : []) {
      for (const [included, flags] of Object.entries(parsed.wildcardDirectories ?? {})) {
        disk.watchFolder(included, flags === ts.WatchDirectoryFlags.Recursive);
      }
    }
    const above = foldersAbove(path.join(folder, "tsconfig.json"));
    disk.note("listed", options.typeRoots ?? above.map((outer) => `${outer}/node_modules/@types`));
  }

  function survey(name: string, placement: Placement, basis: Basis): Surveyed {
    watchForNewFiles(placement, basis);
    const { modules, entries } = graphOf(basis, disk, sources);
    const reaches = reachesOf(modules);
    const gaps = {
      isLoose: isLoose(placement),
      isExplained: placement.tsconfig?.problem !== undefined,
      compilerVersion: compilerVersionIn(placement.folder),
    };

    function totalsOf(): Totals {
      const own = [...modules.values()];
      const installed = program.findInstalled();
      const settings = [ts.version, basis.options, gaps, placement.tsconfig?.problem ?? ""];
      const references = basis.referenced.map(digestOfReference);
      return {
        digest: hashOf(settings, digestOfGlobals(own, reaches), installed.digest, references),
        ambientModules: [...own, installed].flatMap(({ ambientModules }) => ambientModules),
      };
    }

    const program: Surveyed = {
      placement,
      basis,
      modules,
      reaches,
      gaps,
      findInstalled: () => (program.installed ??= installedFrom(name, basis, entries)),
      totals: lazy(totalsOf),
    };
    return program;
  }

  function findProgram(file: string): Surveyed {
    const placement = programPlacementOf(file, project);
    const key = keyOf(placement);
    const shared = programs.get(key) ?? survey(key, placement, basisOf(placement, project));
    programs.set(key, shared);
    // A file that the project ignores, and that is linted all the same, joins a program of its own.
    const { basis } = shared;
    const isKnown = placement.reason === "included" || basis.roots.includes(file);
    return isKnown ? shared : survey(file, placement, { ...basis, roots: [...basis.roots, file] });
  }

  const programOf = memoize((file: string) => findProgram(withSlashes(file)));

  return {
    programsOf(files) {
      const members = groupBy(
        files.filter((file) => !stallsCompiler(file)),
        (file) => programOf(file.path),
      );
      const overlays = [...members].map(([program, own]) => overlayOf(program, own, sources));
      return batchesOf(overlays, sources).map(earlyProgram);
    },

    factsOf(file) {
      const program = programOf(file);
      const name = withSlashes(file);
      if (!program.modules.has(name)) throw new Error(`${file} is missing from its own program.`);
      const reach = program.reaches.get(name);
      const gaps = gapsOf(name, program);
      noteTypeGaps(file, gaps);
      return {
        get digest() {
          return hashOf(program.totals().digest, reach?.digest);
        },
        isPortable: !reach?.needsParser && !program.installed?.components.some(needsParser),
        gaps,
        notice: noticeOn(program.placement),
      };
    },

    get inputs() {
      disk.note("read", observedPaths("structure").filter(disk.fileExists));
      disk.note("probed", observedPaths("file"));
      disk.note("listed", observedPaths("listing"));
      return disk;
    },
  };
}
