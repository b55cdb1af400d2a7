import type { AST, Linter } from "eslint";
import { analyze, type ScopeManager } from "eslint-scope";
import * as espree from "espree";

type SourceType = NonNullable<espree.Options["sourceType"]>;
type Options = Pick<espree.Options, "ecmaFeatures" | "ecmaVersion" | "sourceType"> & { readonly filePath?: string };

interface ParseError extends Error {
  readonly index?: number;
}

const EXPORTED_COMMENT = /\/\*\s*exported\s/u;
const JSX_PRAGMA = /@jsx(?:Frag)?\s+([\w$]+)/gu;
const JSX_FACTORIES = ["React", "h", "Fragment"];

/** ESLint calls every `.js` file a module, yet it may as well be CommonJS or a classic script. */
function readingsOf(text: string, { sourceType = "module", filePath = "" }: Options): SourceType[] {
  if (sourceType !== "module" || filePath.endsWith(".mjs")) return [sourceType];
  return EXPORTED_COMMENT.test(text) ? ["script", "module", "commonjs"] : ["module", "commonjs"];
}

/** The reading that got furthest is the one that the author meant. */
function likeliest(errors: readonly ParseError[], text: string): ParseError {
  const error = errors.reduce((best, next) => ((next.index ?? 0) > (best.index ?? 0) ? next : best));
  if (text[error.index ?? -1] === "@") error.message += `. Decorators need TypeScript's parser: add this file to the "ts" globs.`;
  return error;
}

export function parseScript(text: string, options: Options): AST.Program {
  const { ecmaVersion = "latest", ecmaFeatures } = options;
  const wanted = { comment: true, loc: true, range: true, tokens: true, ecmaVersion, ecmaFeatures: { jsx: true, ...ecmaFeatures } };
  const errors: ParseError[] = [];
  for (const sourceType of readingsOf(text, options)) {
    try {
      return espree.parse(text, { ...wanted, sourceType }) as unknown as AST.Program;
    } catch (error) {
      errors.push(error as ParseError);
    }
  }
  throw likeliest(errors, text);
}

/** The classic JSX runtime calls a factory that the file imports and never names again. */
function markJsxFactories({ comments, tokens }: AST.Program, { scopes }: ScopeManager): void {
  if (!tokens.some(({ type, value }, index) => type === "JSXIdentifier" || (value === "<" && tokens[index + 1]?.value === ">"))) return;
  const pragmas = comments.flatMap(({ value }) => [...value.matchAll(JSX_PRAGMA)].map(([, name = ""]) => name));
  const topLevel = scopes.filter(({ block }) => block.type === "Program");
  for (const name of [...JSX_FACTORIES, ...pragmas]) {
    for (const variable of topLevel.flatMap(scope => scope.set.get(name) ?? [])) Object.assign(variable, { eslintUsed: true });
  }
}

/** It brings its own scope analysis, since that of ESLint 9 does not count `<Name />` as a use. */
function parseForESLint(text: string, options: Options = {}): Linter.ESLintParseResult {
  const ast = parseScript(text, options);
  const scopeManager = analyze(ast, {
    childVisitorKeys: espree.VisitorKeys,
    ecmaVersion: typeof options.ecmaVersion === "number" ? options.ecmaVersion : espree.latestEcmaVersion,
    ignoreEval: true,
    impliedStrict: options.ecmaFeatures?.impliedStrict,
    jsx: true,
    nodejsScope: options.ecmaFeatures?.globalReturn,
    sourceType: ast.sourceType,
  });
  markJsxFactories(ast, scopeManager);
  return { ast, scopeManager };
}

export const parser: Linter.Parser = { meta: { name: "linted-js/parser", version: espree.version }, parseForESLint };
