import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";

const ts = loadCompiler();

const GAP = String.raw`(?:\s|/\*[^*]*\*+(?:[^*/][^*]*\*+)*/|//.*\n)*`;
const MENTION = new RegExp(String.raw`\b(?<keyword>from|module|(?:import|require)(?:\s*\()?)${GAP}["'\x60](?<specifier>[^"'\x60\n]+)["'\x60]`, "gu");
const REFERENCE = /^\s*\/\/\/\s*<reference\s+(?<kind>path|types)\s*=\s*["'](?<target>[^"']+)/gmu;
const AMBIENT_MODULE = /^\s*declare\s+module\s+["'](?<pattern>[^"']+)/gmu;
const REACHES_OUT = /\bdeclare\s+(?:global|module)\b|\bexport\s+as\s+namespace\b|<reference\s+lib\b/u;
const STARTS_AS_MODULE = new RegExp(String.raw`^${GAP}(?:export\s|import\s*[{*"']|import\s+\w+\s*(?:[,{*]|from\b))`, "u");
const EXAMPLE_LINE = /^\s*\*\s+(?:import|export)\s/u;

export interface Mention {
  readonly specifier: string;
  /** Set where the syntax decides between a package's `import` and `require` entries. */
  readonly mode?: TypeScript.ResolutionMode;
}

/** What a file says of other files. It is found without a parse, and errs towards too much. */
export interface Outline {
  readonly mentions: readonly Mention[];
  readonly paths: readonly string[];
  readonly types: readonly string[];
  readonly ambientModules: readonly string[];
}

function modeOf(keyword: string): TypeScript.ResolutionMode {
  if (!keyword.endsWith("(")) return undefined;
  return keyword.startsWith("require") ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext;
}

export function outlineOf(text: string): Outline {
  const isExample = (index: number): boolean => EXAMPLE_LINE.test(text.slice(text.lastIndexOf("\n", index) + 1, index + "import ".length));
  const references = text.includes("<reference") ? [...text.matchAll(REFERENCE)].map(({ groups }) => groups) : [];
  const targets = (kind: string): string[] => references.flatMap(groups => (groups?.kind === kind ? groups.target ?? [] : []));
  return {
    mentions: [...text.matchAll(MENTION)]
      .filter(({ index, groups }) => groups?.keyword?.endsWith("(") === true || !isExample(index))
      .map(({ groups: { keyword = "", specifier = "" } = {} }) => ({ specifier, mode: modeOf(keyword) })),
    paths: targets("path"),
    types: targets("types"),
    ambientModules: text.includes("declare module") ? [...text.matchAll(AMBIENT_MODULE)].flatMap(({ groups }) => groups?.pattern ?? []) : [],
  };
}

function parse(file: string, text: string): TypeScript.SourceFile | undefined {
  try {
    return ts.createSourceFile(file, text, { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone });
  } catch {
    // It is nested too deeply, and counts as empty in a program.
    return undefined;
  }
}

/** Whether a file can change the types of one that does not import it. */
export function declaresGlobals(file: string, text: string, isModule: boolean): boolean {
  if (REACHES_OUT.test(text)) return true;
  if (isModule || STARTS_AS_MODULE.test(text)) return false;
  const source = parse(file, text);
  return !source || !ts.isExternalModule(source);
}

/** The modules from which a file's import declarations take something. */
export function importsOf(file: string, text: string): string[] {
  return parse(file, text)?.statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ importClause, moduleSpecifier }) => (importClause && ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : [])) ?? [];
}
