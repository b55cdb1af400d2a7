import { createHash } from "node:crypto";
import path from "node:path";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { dialectOf } from "../programs/dialects.js";
import { describedBy } from "../programs/resolution.js";
import { canonical } from "../programs/tsconfig.js";
import type { Recorder } from "./inputs.js";
import { declaresGlobals, type Mention, type Outline, outlineOf } from "./outline.js";

const ts = loadCompiler();

const JAVASCRIPT = /\.[cm]?jsx?$/u;
const REFERENCE_ENDINGS = ["", ".ts", ".tsx", ".d.ts"];

export interface Module {
  readonly file: string;
  readonly text: string;
  /** Covers its text, and where each of its imports leads. */
  readonly hash: string;
  readonly imports: readonly string[];
  /** The specifiers that lead to no types. */
  readonly unresolved: readonly string[];
  readonly ambientModules: readonly string[];
  /** Whether every file of the program may depend on it. Installed files all count as such. */
  readonly isGlobal: boolean;
}

export interface Basis {
  readonly folder: string;
  readonly options: TypeScript.CompilerOptions;
  readonly roots: readonly string[];
}

export function hashOf(...parts: readonly unknown[]): string {
  return parts.reduce<ReturnType<typeof createHash>>(
    (hash, part) => hash.update(typeof part === "string" ? part : JSON.stringify(part)).update("\0"),
    createHash("sha1"),
  ).digest("base64url");
}

type Scan = Outline & { readonly digest: string };

const scans = new WeakMap<Recorder, Map<string, Scan>>();

/** The programs of a workspace share most of their files. */
function scanned(file: string, text: string, disk: Recorder): Scan {
  const known = scans.get(disk) ?? new Map<string, Scan>();
  const scan = known.get(file) ?? { ...outlineOf(file.endsWith(".json") ? "" : text), digest: hashOf(text) };
  scans.set(disk, known.set(file, scan));
  return scan;
}

/** Modules that the compiler imports on a file's behalf. */
function impliedMentions({ jsx, jsxImportSource, importHelpers }: TypeScript.CompilerOptions, file: string, text: string): Mention[] {
  const source = /@jsxImportSource\s+(?<name>\S+)/u.exec(text)?.groups?.name ?? jsxImportSource ?? "react";
  const runtimes = jsx !== undefined && file.endsWith("x") ? [`${source}/jsx-runtime`, `${source}/jsx-dev-runtime`] : [];
  return [...runtimes, ...importHelpers === true ? ["tslib"] : []].map(specifier => ({ specifier }));
}

/** Every file of a program, with what it imports. The compiler resolves the imports, and parses next to nothing. */
export function graphOf({ folder, options, roots }: Basis, disk: Recorder): ReadonlyMap<string, Module> {
  const host = { ...disk, getCurrentDirectory: () => folder };
  const dialectHost = { ...host, fileExists: (file: string) => disk.fileExists(describedBy(file) ?? file) };
  const cache = ts.createModuleResolutionCache(folder, canonical, options);
  const isNodeStyle = options.module !== undefined && options.module >= ts.ModuleKind.Node16 && options.module <= ts.ModuleKind.NodeNext;

  function resolve(specifier: string, file: string, mode: TypeScript.ResolutionMode): string | undefined {
    const { resolvedModule: found } = ts.resolveModuleName(specifier, file, options, host, cache, undefined, mode);
    if (!found && dialectOf(specifier)) {
      const declaration = ts.resolveModuleName(specifier, file, options, dialectHost, undefined, undefined, mode).resolvedModule;
      const described = describedBy(declaration?.resolvedFileName ?? "");
      return described && disk.realpath(described);
    }
    const readsJavaScript = (options.allowJs ?? options.checkJs) === true && (!found?.resolvedFileName.includes("/node_modules/") || Boolean(options.maxNodeModuleJsDepth));
    return found && (readsJavaScript || !JAVASCRIPT.test(found.resolvedFileName)) ? found.resolvedFileName : undefined;
  }

  function resolveTypes(name: string, file: string): string[] {
    const found = ts.resolveTypeReferenceDirective(name, file, options, host).resolvedTypeReferenceDirective?.resolvedFileName;
    return found === undefined ? [] : [found];
  }

  function read(file: string): Module {
    const text = disk.readFile(file) ?? "";
    const isData = file.endsWith(".json");
    const isInstalled = file.includes("/node_modules/");
    const { mentions, paths, types, ambientModules, digest } = scanned(file, text, disk);
    const format = ts.getImpliedNodeFormatForFile(file, cache.getPackageJsonInfoCache(), host, options);
    const ownMode = isNodeStyle || /\.[cm][jt]s$/u.test(file) ? format : undefined;
    const heedsMode = options.moduleResolution === undefined || options.moduleResolution >= ts.ModuleResolutionKind.Node16;
    const targets = [...mentions, ...impliedMentions(options, file, text)]
      .map(({ specifier, mode = ownMode }) => ({ specifier, target: resolve(specifier, file, heedsMode ? mode : undefined) }));
    const imports = [...new Set([
      ...targets.flatMap(({ target }) => target ?? []),
      ...paths.flatMap(target => REFERENCE_ENDINGS.map(ending => path.posix.join(path.dirname(file), target + ending)).find(disk.fileExists) ?? []),
      ...types.flatMap(name => resolveTypes(name, file)),
    ])];
    return {
      file,
      text,
      hash: hashOf(file, digest, format ?? "", targets, imports),
      imports,
      unresolved: targets.filter(({ target }) => target === undefined).map(({ specifier }) => specifier),
      ambientModules,
      isGlobal: isInstalled || (!isData && declaresGlobals(file, text, dialectOf(file) !== undefined)),
    };
  }

  const ambient = (options.types ?? []).flatMap(name => resolveTypes(name, path.posix.join(folder, "types.ts")));
  const files = new Set([...roots, ...ambient]);
  const modules = new Map<string, Module>();
  for (const file of files) {
    const module = read(file);
    modules.set(file, module);
    for (const imported of module.imports) files.add(imported);
  }
  return modules;
}
