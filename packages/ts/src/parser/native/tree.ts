import type { SourceFile } from "@linted/core";
import { lineStartsOf } from "@linted/core/internal";
import type { AST } from "eslint";
import type * as Oxc from "oxc-parser";
import { parseNatively } from "./oxc.js";
import { type Locate, markTokens, type Marks, patternOf, tokensOf } from "./tokens.js";

type Node = Oxc.Node & Record<string, unknown>;

/** The fields that typescript-estree leaves undefined where oxc has null. */
const OPTIONAL_FIELDS = new Set([
  "accessibility",
  "constraint",
  "default",
  "directive",
  "hashbang",
  "initializer",
  "readonly",
  "returnType",
  "superTypeArguments",
  "typeAnnotation",
  "typeArguments",
  "typeParameters",
]);

/** Only typescript-estree decodes these. */
const ENTITY = /&#?\w+;/u;

/** Every node and token asks twice, so each offset has its line at hand. */
function locatorOf(text: string): Locate {
  const lineStarts = lineStartsOf(text);
  const lines = new Uint32Array(text.length + 1);
  for (const [index, start] of lineStarts.entries()) lines.fill(index, start, lineStarts[index + 1]);
  function positionAt(offset: number): AST.SourceLocation["start"] {
    const index = lines[offset] ?? 0;
    return { line: index + 1, column: offset - (lineStarts[index] ?? 0) };
  }
  return (start, end) => ({ start: positionAt(start), end: positionAt(end) });
}

/** The tree that typescript-estree gives, with its locations, tokens and comments, in less time. */
export function nativeTree(file: SourceFile): AST.Program | undefined {
  const { text } = file;
  const parsed = parseNatively(file);
  if (!parsed) return undefined;
  const locate = locatorOf(text);
  const marks: Marks = new Map(parsed.comments.map(({ start, end }) => [start, { end }]));

  function complete(node: Node, parent: Node): void {
    markTokens(node, parent, marks);
    for (const key in node) {
      const value = node[key];
      if (value === null && OPTIONAL_FIELDS.has(key)) node[key] = undefined;
      else completeAll(value, node);
    }
    // oxc sorts the flags.
    if ("regex" in node) node.regex = patternOf(text.slice(node.start, node.end));
    node.loc = locate(node.start, node.end);
    // A component's parser would delete these, which makes an object slow.
    (node as Partial<Oxc.Span>).start = undefined;
    (node as Partial<Oxc.Span>).end = undefined;
  }

  function completeAll(value: unknown, parent: Node): void {
    if (typeof value !== "object" || value === null) return;
    if (Array.isArray(value)) for (const item of value) completeAll(item, parent);
    else if ("type" in value) complete(value as Node, parent);
  }

  const program = parsed.program as Node;
  complete(program, program);
  const tokens = tokensOf(text, marks, locate);
  if (tokens.some(({ type, value }) => type === "JSXText" && ENTITY.test(value))) return undefined;
  const comments = parsed.comments.map(({ type, value, start, end }) => ({
    type,
    loc: locate(start, end),
    range: [start, end],
    value,
  }));
  return Object.assign(program, { comments, tokens }) as unknown as AST.Program;
}
