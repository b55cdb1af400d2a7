import path from "node:path";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { withSlashes } from "../programs/disk.js";
import { hasNewDefaults, isOldModuleKind, resolutionOf } from "../programs/options.js";

const ts = loadCompiler();

const ES5_LIBRARIES = ["es5", "dom", "webworker.importscripts", "scripthost"];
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

interface PathOptions {
  readonly baseUrl?: string;
  readonly paths?: Record<string, string[]>;
  readonly pathsBasePath?: string;
}

/** TypeScript 7 has no `baseUrl`, and `paths` can say the same. */
function pathsOf({ baseUrl, paths = {}, pathsBasePath }: PathOptions, folder: string): Record<string, string[]> {
  const absolute = (target: string): string => withSlashes(path.resolve(baseUrl ?? pathsBasePath ?? folder, target));
  const all = Object.entries(baseUrl === undefined ? paths : { "*": ["*"], ...paths });
  return Object.fromEntries(all.map(([pattern, targets]) => [pattern, targets.map(absolute)]));
}

/** TypeScript 7 has no node10 resolution either. That of bundlers does the same once it heeds no `exports`. */
function modulesOf(options: TypeScript.CompilerOptions): object {
  const { module: kind = ts.ModuleKind.ESNext, resolveJsonModule = false } = options;
  const module = kind === ts.ModuleKind.ESNext || isOldModuleKind(kind) ? "esnext" : ts.ModuleKind[kind];
  const moduleResolution = resolutionOf(options);
  if (moduleResolution !== "node10") return { module, moduleResolution };
  return {
    module,
    moduleResolution: "bundler",
    resolveJsonModule,
    resolvePackageJsonExports: false,
    resolvePackageJsonImports: false,
  };
}

/** The options that are in effect under the compiler at hand, as a tsconfig for TypeScript 7 would give them. */
function inNativeTerms(options: TypeScript.CompilerOptions, folder: string): object {
  const { target = ts.ScriptTarget.ESNext, jsx = 0, moduleDetection } = options;
  // TypeScript 7 has no target below ES2015, and the libraries go by the target.
  const { lib = target < ts.ScriptTarget.ES2015 && !options.noLib ? ES5_LIBRARIES : undefined } = options;
  const plain = Object.entries(options).filter(
    ([name, value]) => typeof value === "boolean" || PLAIN_OPTIONS.has(name),
  );
  return {
    libReplacement: !hasNewDefaults,
    ...Object.fromEntries(plain),
    ...modulesOf(options),
    target: target === ts.ScriptTarget.ESNext ? "esnext" : ts.ScriptTarget[Math.max(target, ts.ScriptTarget.ES2015)],
    lib: lib?.map((file) => file.replaceAll(/^lib\.|\.d\.ts$/gu, "")),
    jsx: JSX_NAMES[jsx],
    moduleDetection: moduleDetection && ts.ModuleDetectionKind[moduleDetection],
    paths: pathsOf(options, folder),
    // Imports of a dialect's files lead to declarations such as `Card.d.svelte.ts`.
    allowArbitraryExtensions: true,
  };
}

interface Content {
  readonly folder: string;
  readonly options: TypeScript.CompilerOptions;
  readonly files: readonly string[];
  readonly references: readonly string[];
}

export function tsconfigText({ folder, options, files, references }: Content): string {
  const compilerOptions = inNativeTerms(options, folder);
  return JSON.stringify({ compilerOptions, files, references: references.map((file) => ({ path: file })) });
}
