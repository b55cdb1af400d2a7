import type { Project } from "@linted/core";
import { withoutBom } from "@linted/core/internal";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { DEPRECATED, withoutDeprecations } from "./deprecations.js";
import { dialectOf, translatesToTsx } from "./dialects.js";
import { isInstalled, observedStamp } from "./disk.js";

const ts = loadCompiler();

const MAX_DEPTH = 800;

const INSTALLED_DECLARATIONS = /\/node_modules\/.*\.d\.[cm]?ts$/u;
const DOC_COMMENT = /^[\t ]*\/\*\*\s[^]*?\*\//gmu;

export interface SourceRequest {
  readonly file: string;
  readonly parsing: TypeScript.CreateSourceFileOptions;
  /** Keeps a script's declarations out of the global scope. */
  readonly isIsolated: boolean;
  /** Whether it is of the program's own package. */
  readonly isOwn?: boolean;
}

// Weak, so that a file goes with the last program that holds it.
const sources = new Map<string, { stamp: string; source: WeakRef<TypeScript.SourceFile> }>();
const translations = new Map<string, { stamp: string; code: string | undefined }>();

/** The text as ESLint hands it to a parser, where a hashbang is a comment. */
export function asParsed(text: string): string {
  return withoutBom(text).replace(/^#!(?=.)/u, "//");
}

/**
 * Most of a declaration file is documentation, of which only the deprecations bear on a rule. An empty comment stays,
 * since its end may be that of a comment around it.
 */
export function withoutDocs(declarations: string): string {
  return declarations.replace(DOC_COMMENT, (doc) => (doc.includes(DEPRECATED) ? doc : "/**/"));
}

/** The TypeScript of a saved file, if it has any. */
export function savedCode(file: string, project: Project): string | undefined {
  const dialect = dialectOf(file);
  const stamp = observedStamp(file, "edit");
  const known = translations.get(file);
  if (known?.stamp === stamp) return known.code;

  const text = ts.sys.readFile(file);
  if (text === undefined) return undefined;
  if (dialect) {
    const code = dialect.translate({ path: file, text }, project);
    translations.set(file, { stamp, code });
    return code;
  }
  return INSTALLED_DECLARATIONS.test(file) ? withoutDocs(text) : asParsed(text);
}

export function parseSource(
  { file, parsing, isIsolated, isOwn = false }: SourceRequest,
  code: string,
): TypeScript.SourceFile {
  const seen = isOwn && code.includes(DEPRECATED) ? withoutDeprecations(code) : code;
  const parsed = ts.createSourceFile(
    file,
    seen,
    {
      ...parsing,
      ...(isIsolated && {
        setExternalModuleIndicator: (source) => Object.assign(source, { externalModuleIndicator: true }),
      }),
      jsDocParsingMode: seen.includes(DEPRECATED) ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseForTypeInfo,
    },
    false,
    translatesToTsx(file, code) ? ts.ScriptKind.TSX : undefined,
  );
  // ESLint takes its comments from this text.
  parsed.text = code;
  return parsed;
}

function isDeeperThan(limit: number, node: TypeScript.Node): boolean {
  return limit === 0 || (ts.forEachChild(node, (child) => isDeeperThan(limit - 1, child)) ?? false);
}

/** Gives nothing for a file that would overflow the stack of a parser or a checker. */
function parseIfPossible(request: SourceRequest, code: string): TypeScript.SourceFile | undefined {
  try {
    const source = parseSource(request, code);
    return !isInstalled(request.file) && isDeeperThan(MAX_DEPTH, source) ? undefined : source;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function isTooDeep(file: string, code: string): boolean {
  return !parseIfPossible({ file, parsing: { languageVersion: ts.ScriptTarget.ESNext }, isIsolated: false }, code);
}

/** A saved file's syntax tree, shared by all programs whose options would give the same one. */
export function savedSource(
  request: SourceRequest,
  options: TypeScript.CompilerOptions,
  project: Project,
): TypeScript.SourceFile | undefined {
  const { file, parsing, isIsolated, isOwn } = request;
  const { target, module, moduleDetection, jsx, jsxImportSource, importHelpers } = options;
  const key = [
    file,
    isIsolated,
    isOwn,
    parsing.impliedNodeFormat,
    target,
    module,
    moduleDetection,
    jsx,
    jsxImportSource,
    importHelpers,
  ].join("|");
  const stamp = observedStamp(file, "edit");
  const known = sources.get(key);
  const reusable = known?.stamp === stamp ? known.source.deref() : undefined;
  if (reusable) return reusable;

  const code = savedCode(file, project);
  if (code === undefined) return undefined;
  // A file that is too deep counts as empty, so that the rest of its program works.
  const source = parseIfPossible(request, code) ?? parseSource(request, "");
  sources.set(key, { stamp, source: new WeakRef(source) });
  return source;
}
