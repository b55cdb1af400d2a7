import path from "node:path";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { dialects } from "./dialects.js";
import { fileExists } from "./disk.js";
import { JAVASCRIPT_OPTIONS } from "./javascript.js";
import { foldersAbove, type Placement, readSettings } from "./tsconfig.js";

const ts = loadCompiler();

// TypeScript 6 made `strict` the default, and stopped loading every `@types` package unasked.
const NEW_DEFAULTS_VERSION = 6;

const WITHOUT_TSCONFIG: TypeScript.CompilerOptions = {
  strict: true,
  allowJs: true,
  jsx: ts.JsxEmit.Preserve,
  resolveJsonModule: true,
};

// By the values of enums, some of whose names one version of TypeScript or another lacks.
const RESOLUTIONS: Readonly<Record<number, Resolution>> = {
  1: "classic",
  2: "node10",
  3: "node16",
  99: "nodenext",
  100: "bundler",
};
const NODE_10 = 2 as TypeScript.ModuleResolutionKind;
const OLD_MODULE_KINDS = new Set([0, 2, 3, 4]);

export type Resolution = "bundler" | "classic" | "node10" | "node16" | "nodenext";

export const hasNewDefaults: boolean = Number.parseInt(ts.version, 10) >= NEW_DEFAULTS_VERSION;

/** Whether modules are None, AMD, UMD or System. */
export function isOldModuleKind(module: TypeScript.ModuleKind): boolean {
  return OLD_MODULE_KINDS.has(module);
}

/** How the compiler at hand resolves imports, which it takes from `module` unless it is told. */
export function resolutionOf({
  module = ts.ModuleKind.Preserve,
  moduleResolution,
}: TypeScript.CompilerOptions): Resolution {
  if (moduleResolution !== undefined) return RESOLUTIONS[moduleResolution] ?? "bundler";
  if (module === ts.ModuleKind.NodeNext) return "nodenext";
  if (module >= ts.ModuleKind.Node16 && module < ts.ModuleKind.NodeNext) return "node16";
  if (isOldModuleKind(module)) return "classic";
  if (hasNewDefaults || module === ts.ModuleKind.Preserve) return "bundler";
  return module === ts.ModuleKind.CommonJS ? "node10" : "classic";
}

/** The version of the TypeScript that the project has installed. */
export function compilerVersionIn(folder: string): string | undefined {
  const manifest = foldersAbove(path.join(folder, "tsconfig.json"))
    .map((above) => path.posix.join(above, "node_modules/typescript/package.json"))
    .find(fileExists);
  return /"version":\s*"(?<version>[\d.]+)/u.exec(manifest === undefined ? "" : (readSettings(manifest) ?? ""))?.groups
    ?.version;
}

function isStrictByDefault(folder: string): boolean {
  return Number.parseInt(compilerVersionIn(folder) ?? "", 10) >= NEW_DEFAULTS_VERSION;
}

function ownOptions({ tsconfig, folder }: Placement): TypeScript.CompilerOptions {
  const options = tsconfig?.parsed.options ?? WITHOUT_TSCONFIG;
  return { ...options, strict: options.strict ?? isStrictByDefault(folder) };
}

/** Whether the project lets `null` and `undefined` into every type, so that its annotations do not rule them out. */
export function isLoose(placement: Placement): boolean {
  const { strict, strictNullChecks = strict } = ownOptions(placement);
  return strictNullChecks !== true;
}

function ambientTypes({ types, typeRoots }: TypeScript.CompilerOptions, folder: string): string[] {
  const everything = hasNewDefaults ? { types: ["*"] } : {};
  return (
    types ??
    ts.getAutomaticTypeDirectiveNames({ ...everything, typeRoots }, { ...ts.sys, getCurrentDirectory: () => folder })
  );
}

/** What the project's TypeScript 5 takes for granted and later versions do not, whichever of them lints. */
function oldDefaults(own: TypeScript.CompilerOptions, { tsconfig, folder }: Placement): TypeScript.CompilerOptions {
  const { module = ts.ModuleKind.ESNext, moduleResolution } = own;
  const isOld = Number.parseInt(compilerVersionIn(folder) ?? ts.version, 10) < NEW_DEFAULTS_VERSION;
  // What cannot be read of a tsconfig most likely turns it on.
  if (!isOld || !tsconfig || tsconfig.problem !== undefined) return { esModuleInterop: true };
  const defaults =
    module === ts.ModuleKind.CommonJS && moduleResolution === undefined ? { moduleResolution: NODE_10 } : {};
  const { esModuleInterop = module >= ts.ModuleKind.Node16 } = own as { esModuleInterop?: boolean };
  const isBundled = resolutionOf({ ...defaults, ...own }) === "bundler";
  return {
    ...defaults,
    esModuleInterop,
    allowSyntheticDefaultImports: esModuleInterop || isBundled,
    libReplacement: true,
  };
}

/** The project's options, with what the rules need and what an older or emptier tsconfig takes for granted. */
export function compilerOptionsOf(placement: Placement, files: readonly string[]): TypeScript.CompilerOptions {
  const own = ownOptions(placement);
  const usedDialects = dialects.filter(({ extension }) =>
    files.some((file) => path.basename(file).split(".").includes(extension, 1)),
  );
  return {
    ...oldDefaults(own, placement),
    ...own,
    ...(placement.reason === "javascript" && JAVASCRIPT_OPTIONS),
    target: own.target ?? ts.ScriptTarget.ESNext,
    ...(own.module === undefined && {
      module: ts.ModuleKind.ESNext,
      moduleResolution: own.moduleResolution ?? ts.ModuleResolutionKind.Bundler,
    }),
    types: [...ambientTypes(own, placement.folder), ...usedDialects.map(({ types }) => types)],
    strictNullChecks: true,
    // With null checks and without this, `[]` is a `never[]` and `let found = null` stays null.
    noImplicitAny: true,
    noImplicitThis: true,
    allowNonTsExtensions: true,
    noEmit: true,
  };
}
