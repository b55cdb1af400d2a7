import type { Project, SourceFile } from "@linted/core";
import { bareParser, type Translation, typedParser } from "@linted/ts";
import { parseTokens, trackTokens } from "@linted/ts/internal";
import type { Linter } from "eslint";
import { toolsImporter } from "./installation.js";
import { withoutDeclarationLabels } from "../upstream/labels.js";
import { hideExpressions } from "../upstream/parser-services.js";
import { type ParsedComponent, stockParser } from "./stock.js";
import { svelteConfigOf } from "./svelte-config.js";

/** A `programs` option that holds no program asks our parsers for theirs. */
const WITH_TYPES = ["linted"];
export const MAY_BE_TYPESCRIPT = /\blang\s*=\s*["']?(?:ts|typescript)\b/u;
const LANGUAGE = /\blang\s*=\s*["']?([^\s"'>]+)/gu;
const MAKES_STORES = /\b(?:derived|readable|writable)\b[^;]*?["']svelte\/store["']/u;

function parseWith(typescript: object, project: Project, text: string, options: Linter.ParserOptions): ParsedComponent {
  // With `parse` alone it is not taken for a TypeScript parser, which spares JavaScript a second parse.
  const javascript = { parse: bareParser(project).parseForESLint };
  // The parser would hand these to espree, after which a type-aware rule stops ESLint's whole run.
  const otherLanguages = [...text.matchAll(LANGUAGE)].map(([, name = ""]) => [name, javascript] as const);
  return stockParser(project).parseForESLint(text, {
    svelteConfig: svelteConfigOf(String(options.filePath), project),
    ...options,
    ecmaFeatures: { jsx: false },
    // The parser takes these, when set, for a sign that it must keep typescript-eslint's programs up to date.
    project: undefined,
    projectService: undefined,
    programs: [options.programs, options.project, options.projectService].some(Boolean) ? WITH_TYPES : undefined,
    parser: { ...Object.fromEntries(otherLanguages), ts: typescript, typescript, js: javascript, javascript },
  });
}

export function parseComponent(text: string, options: Linter.ParserOptions, project: Project): ParsedComponent {
  return parseWith(typedParser(project), project, text, options);
}

/** For those who need only the syntax. It spares the translation, and with it the second parse of the scripts. */
export function parseSyntax({ path, text }: SourceFile, project: Project): ParsedComponent {
  // Only a parser that is known for TypeScript's gets the type parameters.
  if (text.includes("generics")) return parseComponent(text, { filePath: path, withoutProgram: true }, project);
  const parse = (code: string): unknown => parseTokens({ path: `${path}.ts`, text: code });
  return parseWith({ parse }, project, text, { filePath: path });
}

/**
 * svelte/no-unused-props looks only at what the file itself declares, so the types of that one file do for it.
 * They would keep svelte/require-store-reactive-access from going by syntax, as it can for a store that is made here.
 */
function wantsOwnTypes(text: string): boolean {
  return text.includes("$props") && !MAKES_STORES.test(text);
}

/** Parses for a run in which a native compiler checks the types, and keeps the translation for that compiler. */
export function parseWithoutProgram(
  text: string,
  options: Linter.ParserOptions,
  project: Project,
): { parsed: ParsedComponent; translation?: Translation } {
  const parser = bareParser(project);
  let finish: ReturnType<typeof trackTokens> | undefined;
  function intercept(code: string, scriptOptions: Linter.ParserOptions = {}): Linter.ESLintParseResult {
    if (!scriptOptions.programs) return parser.parseForESLint(code, scriptOptions);
    const script = parser.parseForESLint(code, {
      ...scriptOptions,
      programs: wantsOwnTypes(text) ? WITH_TYPES : undefined,
    });
    hideExpressions(script);
    finish = trackTokens(withoutDeclarationLabels(code, script.ast), script.ast.tokens);
    return script;
  }
  const programs = MAY_BE_TYPESCRIPT.test(text) ? WITH_TYPES : undefined;
  const parsed = parseWith({ ...parser, parseForESLint: intercept }, project, text, { ...options, programs });
  return { parsed, translation: finish?.(parsed.ast.tokens) };
}

/** The TypeScript that the parser makes of a component. It is taken at the point where the parser asks for types. */
export function translate({ path, text }: SourceFile, project: Project): string | undefined {
  if (!MAY_BE_TYPESCRIPT.test(text) || toolsImporter(project) === undefined) return undefined;
  const parser = typedParser(project);
  let translation: string | undefined;
  function intercept(code: string, options?: Linter.ParserOptions): Linter.ESLintParseResult {
    if (!options?.programs) return parser.parseForESLint(code, options);
    translation = code;
    throw new Error("The translation is complete.");
  }
  try {
    parseWith({ ...parser, parseForESLint: intercept }, project, text, { filePath: path, programs: WITH_TYPES });
  } catch {
    // A component that does not parse has no translation, and is reported when it is linted.
  }
  return translation;
}
