import path from "node:path";
import { foldersUpFrom, type Project } from "@linted/core";
import { memoize, memoizeWeakly } from "@linted/core/internal";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { dialects } from "./dialects.js";
import { fileExists, observedStamp, withSlashes } from "./disk.js";

const ts = loadCompiler();

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];
const SOURCE = /\.(?:[cm]?[jt]sx?|astro|svelte|vue)$/u;

// An empty project, and options or values that only another version of TypeScript knows.
const HARMLESS_DIAGNOSTICS = new Set([18_002, 18_003, 5023, 5025, 6046]);

export interface Tsconfig {
  readonly path: string;
  readonly parsed: TypeScript.ParsedCommandLine;
  /** Why some of it could not be read. The rest holds. */
  readonly problem: string | undefined;
  /** Its files, and every folder above them. */
  readonly covered: ReadonlySet<string>;
  /** The files that were read for it, or looked for in vain. */
  readonly sources: ReadonlySet<string>;
}

/** Where a file's compiler options come from, and why. */
export type Placement =
  | { readonly reason: "included" | "nearest"; readonly folder: string; readonly tsconfig: Tsconfig }
  | { readonly reason: "no tsconfig"; readonly folder: string; readonly tsconfig?: undefined }
  | { readonly reason: "javascript"; readonly folder: string; readonly tsconfig?: Tsconfig };

const tsconfigs = new Map<string, Tsconfig>();

export function canonical(file: string): string {
  return ts.sys.useCaseSensitiveFileNames ? file : file.toLowerCase();
}

export function foldersAbove(file: string): string[] {
  return foldersUpFrom(path.dirname(file)).map(withSlashes);
}

/** Reads a file that decides how a program is put together. */
export function readSettings(file: string): string | undefined {
  observedStamp(file, "structure");
  return ts.sys.readFile(file);
}

function parse(file: string): Tsconfig {
  const source = ts.readJsonConfigFile(file, readSettings);
  const sources = new Set([file]);
  const noting =
    <Answer>(ask: (source: string) => Answer) =>
    (source: string): Answer => {
      sources.add(source);
      return ask(source);
    };
  const host = { ...ts.sys, fileExists: noting(fileExists), readFile: noting(readSettings) };
  const extensions = dialects.map(({ extension }) => ({
    extension,
    isMixedContent: true,
    scriptKind: ts.ScriptKind.Deferred,
  }));
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    source,
    host,
    path.dirname(file),
    undefined,
    file,
    undefined,
    extensions,
  );
  const fault = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !HARMLESS_DIAGNOSTICS.has(code));
  return {
    path: file,
    parsed,
    problem: fault && ts.flattenDiagnosticMessageText(fault.messageText, " "),
    covered: new Set(parsed.fileNames.flatMap((name) => [name, ...foldersAbove(name)]).map(canonical)),
    sources,
  };
}

export function readTsconfig(file: string): Tsconfig | undefined {
  if (!tsconfigs.has(file) && fileExists(file) && readSettings(file) !== undefined) tsconfigs.set(file, parse(file));
  return tsconfigs.get(file);
}

export function forgetTsconfigs(): void {
  tsconfigs.clear();
}

/** A tsconfig and those that it references at any depth, nearest first. */
export function familyOf(head: Tsconfig): Tsconfig[] {
  const family = new Set([head]);
  for (const { parsed } of family) {
    for (const reference of parsed.projectReferences ?? []) {
      const referenced = readTsconfig(ts.resolveProjectReferencePath(reference));
      if (referenced) family.add(referenced);
    }
  }
  return [...family];
}

/** Of the tsconfigs above a file that none includes, the one whose own files come closest to it. */
function closestTo(folders: readonly string[], family: readonly Tsconfig[]): Tsconfig | undefined {
  const above = family.filter((tsconfig) => folders.includes(path.dirname(tsconfig.path)));
  return folders.flatMap((folder) => above.filter(({ covered }) => covered.has(canonical(folder))))[0];
}

function candidatesFor(file: string): string[] {
  return foldersAbove(file).flatMap((folder) => CONFIG_NAMES.map((name) => path.posix.join(folder, name)));
}

/** Finds the tsconfig of a file, which need not exist. Paths are absolute, with forward slashes. */
export function placementOf(file: string, root: string): Placement {
  const folders = foldersAbove(file);
  const found = candidatesFor(file).find(fileExists);
  const nearest = found === undefined ? undefined : readTsconfig(found);
  if (!nearest) {
    const packageFolder = folders.find(
      (folder) => folder === root || fileExists(path.posix.join(folder, "package.json")),
    );
    return { reason: "no tsconfig", folder: packageFolder ?? root };
  }
  const family = familyOf(nearest);
  // Where a tsconfig and one that it references both include a file, the compiler gives it to the referenced one.
  const owner = [...family.slice(1), nearest].find(({ covered }) => covered.has(canonical(file)));
  const tsconfig = owner ?? closestTo(folders, family) ?? nearest;
  return { reason: owner ? "included" : "nearest", folder: path.dirname(tsconfig.path), tsconfig };
}

const readerIn = memoizeWeakly(({ read }: Project) => memoize(read));

/** The tsconfig of a file, for a verdict that rests on it and on no types. It asks the project for all that decides. */
export function tsconfigOf(filePath: string, project: Project): Tsconfig | undefined {
  const file = withSlashes(path.resolve(project.root, filePath));
  const { reason, tsconfig } = placementOf(file, withSlashes(project.root));
  const read = readerIn(project);
  const found = candidatesFor(file).find((candidate) => read(candidate) !== undefined);
  const nearest = found === undefined ? undefined : readTsconfig(found);
  const family = nearest ? familyOf(nearest) : [];
  for (const { sources, parsed } of family) {
    const references = parsed.projectReferences?.map((reference) => ts.resolveProjectReferencePath(reference)) ?? [];
    for (const source of [...sources, ...references]) read(source);
  }
  // A stray goes to the tsconfig whose files are closest.
  if (reason === "nearest" && family.length > 1) project.find(SOURCE);
  return tsconfig;
}
