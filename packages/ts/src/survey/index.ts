import path from "node:path";
import type { Project, SourceFile, TypeSurvey } from "@linted/core";
import { loadCompiler } from "../compiler.js";
import { withoutDoubtful } from "../parser/doubts.js";
import { straysOf } from "../programs/compilation.js";
import { observedPaths, withSlashes } from "../programs/disk.js";
import { compilerOptionsOf, isLoose } from "../programs/options.js";
import { warnIfUnreadable } from "../programs/programs.js";
import { familyOf, foldersAbove, type Placement, placementOf } from "../programs/tsconfig.js";
import { type Basis, graphOf, hashOf, type Module } from "./graph.js";
import { createRecorder, type Recorder } from "./inputs.js";
import { importsOf } from "./outline.js";
import { portableProgram } from "./portable.js";
import { type Reach, reachesOf } from "./reach.js";

const ts = loadCompiler();

interface Chart {
  readonly modules: ReadonlyMap<string, Module>;
  readonly reaches: ReadonlyMap<string, Reach>;
  /** Covers what every file of the program depends on. */
  readonly digest: string;
  readonly ambientModules: readonly string[];
}

interface Surveyed {
  readonly placement: Placement;
  readonly basis: Basis;
  chart?: Chart;
}

function basisOf(placement: Placement, project: Project): Basis {
  const roots = [...placement.tsconfig?.parsed.fileNames ?? [], ...straysOf(placement, project)];
  return { folder: placement.folder, roots, options: compilerOptionsOf(placement, roots) };
}

function chartOf({ placement, basis }: Surveyed, disk: Recorder): Chart {
  const family = placement.tsconfig ? familyOf(placement.tsconfig) : [];
  for (const [folder, flags] of family.flatMap(({ parsed }) => Object.entries(parsed.wildcardDirectories ?? {}))) {
    disk.watchFolder(folder, flags === ts.WatchDirectoryFlags.Recursive);
  }
  disk.note("listed", basis.options.typeRoots ?? foldersAbove(path.join(basis.folder, "tsconfig.json")).map(folder => `${folder}/node_modules/@types`));

  const modules = graphOf(basis, disk);
  const reaches = reachesOf(modules);
  const globals = [...modules.values()].filter(({ isGlobal }) => isGlobal).flatMap(({ file }) => reaches.get(file)?.digest ?? []);
  // An import of a referenced project's output leads to its sources, so all of those count.
  const referenced = family.slice(1).map(({ path: file, parsed: { options, fileNames: roots } }) => {
    return [options, [...graphOf({ folder: path.dirname(file), options, roots }, disk).values()].map(({ hash }) => hash)];
  });
  return {
    modules,
    reaches,
    digest: hashOf(ts.version, basis.options, isLoose(placement), placement.tsconfig?.problem ?? "", globals.sort(), referenced),
    ambientModules: [...modules.values()].flatMap(({ ambientModules }) => ambientModules),
  };
}

function isDeclared(specifier: string, patterns: readonly string[]): boolean {
  return patterns.some((pattern) => {
    const [start = "", end] = pattern.split("*");
    return end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end);
  });
}

export function surveyTypes(project: Project): TypeSurvey {
  const disk = createRecorder();
  const programs = new Map<string, Surveyed>();
  const homes = new Map<string, Surveyed>();

  function homeOf(file: string): Surveyed {
    const known = homes.get(file);
    if (known) return known;
    const placement = placementOf(withSlashes(file), withSlashes(project.root));
    const key = `${placement.reason} ${placement.tsconfig?.path ?? placement.folder}`;
    const shared = programs.get(key) ?? { placement, basis: basisOf(placement, project) };
    programs.set(key, shared);
    // A file that the project ignores, and that is linted all the same, joins a program of its own.
    const isKnown = placement.reason === "included" || shared.basis.roots.includes(withSlashes(file));
    const home = isKnown ? shared : { placement, basis: { ...shared.basis, roots: [...shared.basis.roots, withSlashes(file)] } };
    homes.set(file, home);
    return home;
  }

  function charted(home: Surveyed): Chart {
    home.chart ??= chartOf(home, disk);
    return home.chart;
  }

  function unresolvedImportIn(file: string): string | undefined {
    const { modules, ambientModules } = charted(homeOf(file));
    const suspects = modules.get(withSlashes(file))?.unresolved.filter(specifier => !isDeclared(specifier, ambientModules)) ?? [];
    return suspects.length === 0 ? undefined : importsOf(file, disk.readFile(file) ?? "").find(specifier => suspects.includes(specifier));
  }

  return {
    programsOf(files) {
      const members = new Map<Surveyed, SourceFile[]>();
      for (const file of files) {
        const home = homeOf(file.path);
        if (!members.get(home)?.push(file)) members.set(home, [file]);
      }
      return [...members].map(([home, own]) => portableProgram(home.basis, home.placement, [...charted(home).modules.values()], own));
    },

    factsOf(file) {
      const { reaches, digest } = charted(homeOf(file));
      const reach = reaches.get(withSlashes(file));
      if (!reach) throw new Error(`${file} is missing from its own program.`);
      // Only a program can tell whether an import leads to what a referenced project has yet to build.
      const mayLeadToReference = Boolean(homeOf(file).placement.tsconfig?.parsed.projectReferences?.length) && unresolvedImportIn(file) !== undefined;
      return { digest: hashOf(digest, reach.digest), isPortable: !reach.meetsDialect && !mayLeadToReference };
    },

    sift(file, messages) {
      const { placement } = homeOf(file);
      warnIfUnreadable(placement);
      const isExplained = placement.tsconfig?.problem !== undefined;
      return withoutDoubtful(messages, { isLoose: isLoose(placement), unresolved: unresolvedImportIn(file), isExplained }, file);
    },

    get inputs() {
      disk.note("read", observedPaths("structure").filter(disk.fileExists));
      disk.note("probed", observedPaths("file"));
      disk.note("listed", observedPaths("listing"));
      return disk;
    },
  };
}
