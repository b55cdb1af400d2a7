import { withComments } from "@linted/core";
import type { AST } from "eslint";
import { commentsOf } from "./comments.js";
import { type Branch, isBranch, syntaxKeysOf } from "../parser/tree.js";
import { isTruthTest, operandOfBooleanCast } from "./truth.js";

const NODE_START = Symbol("node");
const JSX_LINE_BREAK = /(?<![ \t])[ \t]*[\r\n][ \t\r\n]*/u;

/** The tree as one flat list, which is quick to build and to compare. */
interface Flat {
  readonly syntax: unknown[];
  /** The braces in JSX that hold only comments. */
  readonly emptyBraces: AST.Range[];
}

/** Compilers trim each line of JSX text, and join those that are left with one space. */
export function renderedText(raw: string): string {
  return raw
    .split(JSX_LINE_BREAK)
    .filter((line) => line !== "")
    .join(" ");
}

function renderedChildren(children: readonly Branch[], { emptyBraces }: Flat): unknown[] {
  const rendered: unknown[] = [];
  for (const child of children) {
    if (isBranch(child.expression) && child.expression.type === "JSXEmptyExpression") {
      emptyBraces.push(child.range as AST.Range);
    } else if (child.type === "JSXText") {
      const before = typeof rendered.at(-1) === "string" ? String(rendered.pop()) : "";
      rendered.push(before + renderedText(String(child.raw)));
    } else {
      rendered.push(child);
    }
  }
  return rendered.filter((child) => child !== "");
}

function withoutBooleanCasts(value: unknown): unknown {
  const operand = isBranch(value) ? operandOfBooleanCast(value) : undefined;
  return operand ? withoutBooleanCasts(operand) : value;
}

/** A node's field, in one form for all the ways to write it that run alike. */
function fieldOf(node: Branch, key: string, flat: Flat): unknown {
  const value = node[key];
  if (key === "type") return value === "TSTypeAssertion" ? "TSAsExpression" : value;
  if (key === "kind") return value === "let" ? "const" : value;
  if (key === "children" && String(node.type).startsWith("JSX")) return renderedChildren(value as Branch[], flat);
  // A literal's quotes are layout, while a tag can read a template's raw text.
  if (key === "raw" && node.type === "Literal") return undefined;
  if (!isTruthTest(node, key)) return value;
  return Array.isArray(value) ? value.map(withoutBooleanCasts) : withoutBooleanCasts(value);
}

function flatten(value: unknown, flat: Flat): void {
  if (!isBranch(value)) {
    flat.syntax.push(value);
  } else if (Array.isArray(value)) {
    for (const item of value) flatten(item, flat);
  } else {
    flat.syntax.push(NODE_START);
    // Parsers differ in the order of fields, and in how they leave one out.
    for (const key of syntaxKeysOf(value).sort()) {
      const field = fieldOf(value, key, flat);
      if (field === null || field === undefined) continue;
      flatten(field, flat);
      flat.syntax.push(key);
    }
  }
}

/** All that a guarded fix must leave as it was. */
export function meaningOf(program: AST.Program): unknown {
  const flat: Flat = { syntax: [], emptyBraces: [] };
  flatten(program, flat);
  return withComments(flat.syntax, commentsOf(program, flat.emptyBraces));
}
