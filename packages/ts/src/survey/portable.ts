import path from "node:path";
import type { PortableProgram, SourceFile } from "@linted/core";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { DECLARATIONS } from "../programs/compilation.js";
import { dialectOf } from "../programs/dialects.js";
import { withSlashes } from "../programs/disk.js";
import { familyOf, type Placement, readTsconfig, type Tsconfig } from "../programs/tsconfig.js";
import { deprecationsIn, type Insertion } from "./deprecations.js";
import type { Basis, Module } from "./graph.js";

const ts = loadCompiler();

// The values of enums, some of whose names one version of TypeScript or another lacks.
const CLASSIC_RESOLUTION = 1;
const NODE10_RESOLUTION = 2;
const OLD_MODULE_KINDS = new Set([0, 2, 3, 4]);
const JSX_NAMES = [undefined, "preserve", "react", "react-native", "react-jsx", "react-jsxdev"];

/** The options, other than switches, that bear on types and are written as the compiler holds them. */
const PLAIN_OPTIONS = new Set([
  "customConditions",
  "declarationDir",
  "jsxFactory",
  "jsxFragmentFactory",
  "jsxImportSource",
  "maxNodeModuleJsDepth",
  "moduleSuffixes",
  "outDir",
  "rootDir",
  "rootDirs",
  "typeRoots",
  "types",
]);

/** TypeScript 7 has no `baseUrl`, and `paths` can say the same. */
function pathsOf(options: TypeScript.CompilerOptions, folder: string): Record<string, string[]> {
  const { baseUrl, paths = {}, pathsBasePath = folder } = options as { baseUrl?: string; paths?: Record<string, string[]>; pathsBasePath?: string };
  const base = baseUrl ?? pathsBasePath;
  const all = Object.entries(baseUrl === undefined ? paths : { "*": ["*"], ...paths });
  return Object.fromEntries(all.map(([pattern, targets]) => [pattern, targets.map(target => withSlashes(path.resolve(base, target)))]));
}

function modulesOf({ module = ts.ModuleKind.ESNext, moduleResolution }: TypeScript.CompilerOptions): object {
  const name = module === ts.ModuleKind.ESNext || OLD_MODULE_KINDS.has(module) ? "esnext" : ts.ModuleKind[module];
  return (moduleResolution as number | undefined) === NODE10_RESOLUTION
    ? { module: name, moduleResolution: "bundler", resolvePackageJsonExports: false, resolvePackageJsonImports: false }
    : { module: name, moduleResolution: moduleResolution && ts.ModuleResolutionKind[moduleResolution] };
}

/** The options as a tsconfig for TypeScript 7 would give them. */
function written(options: TypeScript.CompilerOptions, folder: string): object {
  const { target = ts.ScriptTarget.ESNext, lib, jsx = 0, moduleDetection } = options;
  return {
    ...Object.fromEntries(Object.entries(options).filter(([name, value]) => typeof value === "boolean" || PLAIN_OPTIONS.has(name))),
    ...modulesOf(options),
    target: target === ts.ScriptTarget.ESNext ? "esnext" : ts.ScriptTarget[Math.max(target, ts.ScriptTarget.ES2015)],
    lib: lib?.map(file => file.replaceAll(/^lib\.|\.d\.ts$/gu, "")),
    jsx: JSX_NAMES[jsx],
    moduleDetection: moduleDetection && ts.ModuleDetectionKind[moduleDetection],
    paths: pathsOf(options, folder),
  };
}

function standInFor(tsconfig: string): string {
  return `${tsconfig}.linted.json`;
}

function referencesOf(tsconfig: Tsconfig | undefined): { path: string }[] {
  const references = (tsconfig?.parsed.projectReferences ?? []).map(reference => ts.resolveProjectReferencePath(reference));
  return references.filter(file => readTsconfig(file)).map(file => ({ path: standInFor(file) }));
}

function tsconfigText({ options, folder, roots }: Basis, tsconfig: Tsconfig | undefined): string {
  return JSON.stringify({ compilerOptions: written(options, folder), files: roots.filter(file => !dialectOf(file)), references: referencesOf(tsconfig) });
}

function obstacleIn({ module = ts.ModuleKind.ESNext, moduleResolution }: TypeScript.CompilerOptions, { tsconfig }: Placement): string | undefined {
  const isClassic = moduleResolution === undefined ? OLD_MODULE_KINDS.has(module) : (moduleResolution as number) === CLASSIC_RESOLUTION;
  return isClassic ? `${tsconfig?.path ?? "a tsconfig"} resolves modules in the classic way, which TypeScript 7 cannot` : undefined;
}

function withInsertions(text: string, insertions: readonly Insertion[]): string {
  return insertions.reduceRight((all, { at, text: inserted }) => all.slice(0, at) + inserted + all.slice(at), text);
}

function originAmong(insertions: readonly Insertion[], index: number): number {
  return insertions.reduce((origin, { at, text }) => (origin > at ? Math.max(at, origin - text.length) : origin), index);
}

/** The program as tsconfigs that exist only in an overlay. One beside each file leads the compiler to them. */
export function portableProgram(basis: Basis, placement: Placement, modules: readonly Module[], files: readonly SourceFile[]): PortableProgram {
  const { tsconfig, folder, reason } = placement;
  const deprecations = deprecationsIn(modules);
  const insertions = new Map(modules.map(({ file }) => [file, deprecations.inheritedIn(file)]));
  const insertionsIn = (file: string): Insertion[] => insertions.get(withSlashes(file)) ?? [];
  const annotated = modules.filter(({ file }) => insertionsIn(file).length > 0).map(({ file, text }) => [file, withInsertions(text, insertionsIn(file))] as const);

  const own = path.posix.join(folder, "linted.json");
  const signpost = JSON.stringify({ files: [], references: [{ path: own }] });
  const referenced = (tsconfig ? familyOf(tsconfig).slice(1) : []).map((other) => {
    const { options, fileNames: roots } = other.parsed;
    return [standInFor(other.path), tsconfigText({ options, roots, folder: path.dirname(other.path) }, other)] as const;
  });
  const sources = files.flatMap(({ path: file, text }) => [
    // A stray script's declarations stay out of the global scope.
    [withSlashes(file), withInsertions(text, insertionsIn(file)) + (reason === "included" || DECLARATIONS.test(file) ? "" : "\nexport {};")] as const,
    [withSlashes(path.join(file, "../tsconfig.json")), signpost] as const,
  ]);
  return {
    files: files.map(file => file.path),
    overlay: Object.fromEntries([...referenced, ...annotated, ...sources, [own, tsconfigText(basis, tsconfig)]]),
    originOf: (file, index) => originAmong(insertionsIn(file), index),
    isPartlyDeprecated: (file, name, why) => deprecations.isPartial(withSlashes(file), name, why),
    obstacle: obstacleIn(basis.options, placement),
  };
}
