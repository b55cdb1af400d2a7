import { parse, type ParserPlugin } from "@babel/parser";
import type { AST } from "eslint";
import * as espree from "espree";
import { asEspreeWould } from "./espree-shape.js";

export interface ParseError extends Error {
  readonly index?: number;
}

interface BabelError extends Error {
  readonly loc?: { readonly line: number; readonly column: number; readonly index: number };
}

const PROPOSALS: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "exportDefaultFrom",
  "sourcePhaseImports",
];

/** Only the legacy decorators go on parameters and in object literals, and only the standard ones after `export`. */
const DIALECTS: ParserPlugin[][] = [
  [...PROPOSALS, "decorators"],
  [...PROPOSALS, "decorators-legacy"],
];

function errorAt(message: string, { line, column }: AST.SourceLocation["start"], index: number): ParseError {
  return Object.assign(new SyntaxError(message), { index, lineNumber: line, column: column + 1 });
}

/** Babel does not look inside regular expressions. */
function faultyPattern({ tokens }: AST.Program): ParseError | undefined {
  for (const { value, loc, range } of tokens.filter(({ type }) => type === "RegularExpression")) {
    try {
      espree.parse(value, { ecmaVersion: "latest" });
    } catch (error) {
      return errorAt((error as Error).message, loc.start, range[0]);
    }
  }
  return undefined;
}

function read(text: string, options: espree.Options, dialect: ParserPlugin[]): AST.Program | ParseError {
  const { sourceType, ecmaFeatures = {} } = options;
  try {
    const file = parse(text, {
      allowReturnOutsideFunction: sourceType === "commonjs" ? undefined : ecmaFeatures.globalReturn,
      attachComment: false,
      createImportExpressions: true,
      plugins: [["estree", { classFeatures: true }], ...(ecmaFeatures.jsx ? ["jsx" as const] : []), ...dialect],
      ranges: true,
      sourceType,
      tokens: true,
    });
    const program = Object.assign(asEspreeWould(file, text), { sourceType });
    return faultyPattern(program) ?? program;
  } catch (error) {
    const { message, loc } = error as BabelError;
    if (!loc) throw error;
    return errorAt(message.replace(/\.? \(\d+:\d+\)$/u, ""), loc, loc.index);
  }
}

/**
 * Reads what engines and bundlers run ahead of the standard. It gives the tree, or the errors beyond such syntax.
 * A text that has none is for espree to judge, since Babel lets pass some faults, such as a stray brace in JSX.
 */
export function parseWithProposals(text: string, options: espree.Options): AST.Program | ParseError[] {
  const standard = read(text, options, []);
  if (!(standard instanceof Error)) return [];
  const errors: ParseError[] = [];
  for (const dialect of DIALECTS) {
    const result = read(text, options, dialect);
    if (!(result instanceof Error)) return result;
    errors.push(result);
  }
  return errors.filter(({ index = 0 }) => index > (standard.index ?? 0));
}
