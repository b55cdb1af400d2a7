import { lazyModule } from "@linted/core";
import type { AST, Linter } from "eslint";
import { analyze, type ScopeManager } from "eslint-scope";
import * as espree from "espree";
import type * as Proposals from "./proposals/parse.js";
import { analyzeProposals, proposalKeys } from "./proposals/scopes.js";

type SourceType = NonNullable<espree.Options["sourceType"]>;
type Options = Pick<espree.Options, "ecmaFeatures" | "ecmaVersion" | "sourceType"> & { readonly filePath?: string };
type ParseError = Proposals.ParseError;

const loadProposals = lazyModule<typeof Proposals>(import.meta.url, "./proposals/parse.js");

const EXPORTED_COMMENT = /\/\*\s*exported\s/u;
const JSX_PRAGMA = /@jsx(?:Frag)?\s+([\w$]+)/gu;
const JSX_FACTORIES = ["React", "h", "Fragment"];

/** ESLint calls every `.js` file a module, yet it may as well be CommonJS or a classic script. */
function readingsOf(text: string, { sourceType = "module", filePath = "" }: Options): SourceType[] {
  if (sourceType !== "module" || filePath.endsWith(".mjs")) return [sourceType];
  return EXPORTED_COMMENT.test(text) ? ["script", "module", "commonjs"] : ["module", "commonjs"];
}

/** The reading that got furthest is the one that the author meant. */
function likeliest(errors: readonly ParseError[]): ParseError {
  return errors.reduce((best, next) => ((next.index ?? 0) > (best.index ?? 0) ? next : best));
}

function read(text: string, options: Options): { ast: AST.Program; hasProposals: boolean } {
  const { ecmaVersion = "latest", ecmaFeatures } = options;
  const wanted = {
    comment: true,
    loc: true,
    range: true,
    tokens: true,
    ecmaVersion,
    ecmaFeatures: { jsx: true, ...ecmaFeatures },
  };
  const readings = readingsOf(text, options).map((sourceType) => ({ ...wanted, sourceType }));
  const errors: ParseError[] = [];
  for (const reading of readings) {
    try {
      return { ast: espree.parse(text, reading) as unknown as AST.Program, hasProposals: false };
    } catch (error) {
      errors.push(error as ParseError);
    }
  }
  for (const reading of readings) {
    const result = loadProposals().parseWithProposals(text, reading);
    if (!Array.isArray(result)) return { ast: result, hasProposals: true };
    errors.push(...result);
  }
  throw likeliest(errors);
}

export function parseScript(text: string, options: Options): AST.Program {
  return read(text, options).ast;
}

/** The classic JSX runtime calls a factory that the file imports and never names again. */
function markJsxFactories({ comments, tokens }: AST.Program, { scopes }: ScopeManager): void {
  if (
    !tokens.some(
      ({ type, value }, index) => type === "JSXIdentifier" || (value === "<" && tokens[index + 1]?.value === ">"),
    )
  ) {
    return;
  }
  const pragmas = comments.flatMap(({ value }) => [...value.matchAll(JSX_PRAGMA)].map(([, name = ""]) => name));
  const topLevel = scopes.filter(({ block }) => block.type === "Program");
  for (const name of [...JSX_FACTORIES, ...pragmas]) {
    for (const variable of topLevel.flatMap((scope) => scope.set.get(name) ?? [])) {
      Object.assign(variable, { eslintUsed: true });
    }
  }
}

/** It brings its own scope analysis, since that of ESLint 9 does not count `<Name />` as a use. */
function parseForESLint(text: string, options: Options = {}): Linter.ESLintParseResult {
  const { ast, hasProposals } = read(text, options);
  const scopeManager = (hasProposals ? analyzeProposals : analyze)(ast, {
    childVisitorKeys: espree.VisitorKeys,
    ecmaVersion: typeof options.ecmaVersion === "number" ? options.ecmaVersion : espree.latestEcmaVersion,
    ignoreEval: true,
    impliedStrict: options.ecmaFeatures?.impliedStrict,
    jsx: true,
    nodejsScope: options.ecmaFeatures?.globalReturn,
    sourceType: ast.sourceType,
  });
  markJsxFactories(ast, scopeManager);
  return { ast, scopeManager, visitorKeys: hasProposals ? proposalKeys : undefined };
}

export const parser: Linter.Parser & { parseForESLint: typeof parseForESLint } = {
  meta: { name: "linted-js/parser", version: espree.version },
  parseForESLint,
};
