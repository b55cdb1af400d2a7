import { Lexer, Parser, wellKnownFunctions } from "@actions/expressions";
import { ContextAccess, Expr, IndexAccess, Literal } from "@actions/expressions/ast";
import { didYouMean, nearestName } from "@linted/core/references";
import { definitions } from "../upstream/workflow-schema.js";
import type { Fault, Node } from "./tree.js";

/** A string inside it may hold the closing braces. */
const EMBEDDED = /\$\{\{(?<source>(?:'[^']*'|[^'])*?)(?:(?<end>\}\})|'[^']*$|$)/gu;
const SIGNATURE = /^(?<name>\w+)\((?<least>\d+),(?<most>\w+)\)$/u;
const UNRECOGNISED = /^Unrecognized (?<kind>function|named-value): '(?<name>.+)'$/u;

/** These read the same folder, and add a context of their own. */
const OTHER_FORGES = ["forge", "forgejo", "gitea"];
const EVERYTHING = [...new Set(Object.values(definitions).flatMap(({ context = [] }) => context))];

function nameOf(entry: string): string {
  return entry.replace(/\(.*/u, "");
}

function parse(source: string, allowed: readonly string[]): Expr | undefined {
  const functions = allowed
    .map((entry) => SIGNATURE.exec(entry)?.groups)
    .filter((groups) => groups !== undefined)
    .map(({ name = "", least, most }) => ({
      name,
      minArgs: Number(least),
      maxArgs: most === "MAX" ? Infinity : Number(most),
    }));
  return new Parser(new Lexer(source).lex().tokens, [...allowed, ...OTHER_FORGES], functions).parse();
}

/** A condition needs no braces. */
function sourcesIn(text: string, isCondition: boolean): string[] {
  if (isCondition && !text.includes("${{")) return [text];
  return [...text.matchAll(EMBEDDED)].map(({ groups }) => groups?.source ?? "");
}

function describeUnknown(lexeme: string, isFunction: boolean, allowed: readonly string[]): string {
  const names = allowed.filter((entry) => SIGNATURE.test(entry) === isFunction).map(nameOf);
  if (isFunction) names.push(...Object.values(wellKnownFunctions).map(({ name }) => name));
  if (EVERYTHING.some((entry) => nameOf(entry).toLowerCase() === lexeme.toLowerCase())) {
    return `GitHub does not give "${lexeme}" to an expression in this place, only ${names.join(", ")}.`;
  }
  const hint = didYouMean(nearestName(lexeme, names)) || (isFunction ? "" : " Text goes in single quotes.");
  return `Expressions have no ${isFunction ? "function" : "context"} "${lexeme}".${hint}`;
}

function sourceFault(source: string, allowed: readonly string[]): Omit<Fault, "node"> | undefined {
  try {
    return parse(source, allowed) ? undefined : { message: "The expression is empty.", word: `\${{${source}}}` };
  } catch (error) {
    const word = source.trim();
    const cause = (error as Error).message.replace(/\. Located at.*/su, "");
    const { kind, name } = UNRECOGNISED.exec(cause)?.groups ?? {};
    if (name !== undefined) return { message: describeUnknown(name, kind === "function", allowed), word };
    const hint = cause.includes('"') ? " Text goes in single quotes." : "";
    return { message: `GitHub cannot read this expression. ${cause}.${hint}`, word };
  }
}

/** `allowed` has the contexts and functions of the value's place. */
export function expressionFaults(node: Node, allowed: readonly string[], isCondition: boolean): Fault[] {
  const { text = "" } = node;
  if (text.trim() === "") return [];
  if (allowed.length === 0) return [{ node, message: "GitHub takes no expression in this place." }];
  if ([...text.matchAll(EMBEDDED)].some(({ groups }) => groups?.end === undefined)) {
    return [{ node, message: 'An expression lacks its closing "}}", or a string in it its closing quote.' }];
  }
  const sources = sourcesIn(text, isCondition);
  const faults = sources.flatMap((source) => sourceFault(source, allowed) ?? []).map((fault) => ({ ...fault, node }));
  const isText = isCondition && isMixed(text, sources);
  const message = 'This condition is text, so it always holds. Put all of it inside one "${{ }}".';
  return faults.length === 0 && isText ? [{ node, message }] : faults;
}

function isMixed(text: string, sources: readonly string[]): boolean {
  return text.includes("${{") && (sources.length > 1 || text.replaceAll(EMBEDDED, "").trim() !== "");
}

/** The names along `needs.build.outputs`, as far as they are written out. */
function pathOf(expression: Expr): string[] {
  if (expression instanceof ContextAccess) return [expression.name.lexeme];
  if (!(expression instanceof IndexAccess)) return [];
  const start = pathOf(expression.expr);
  const { index } = expression;
  return start.length === 0 ? [] : [...start, index instanceof Literal ? index.literal.coerceString() : "*"];
}

function pathsUnder(expression: Expr): string[][] {
  const path = pathOf(expression);
  if (path.length > 0) return [path];
  const parts: unknown[] = Object.values(expression).flat();
  return parts.filter((part) => part instanceof Expr).flatMap(pathsUnder);
}

/** What the expressions of a value read from contexts, with `*` for a name that is computed. */
export function pathsIn(text: string, isCondition: boolean): string[][] {
  return sourcesIn(text, isCondition).flatMap((source) => {
    try {
      const expression = parse(source, EVERYTHING);
      return expression ? pathsUnder(expression) : [];
    } catch {
      return [];
    }
  });
}
