import { parse } from "@babel/parser";
import type { Comment, Node, ObjectExpression, Program } from "@babel/types";
import { isRecord } from "@linted/core/internal";
import { Code } from "../../text/source.js";

/** A config file, parsed. */
export interface Module {
  readonly text: string;
  readonly program: Program;
}

export type Property = ObjectExpression["properties"][number];

export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function parseModule(text: string): Module {
  return { text, program: parse(text, { sourceType: "unambiguous", plugins: ["typescript"] }).program };
}

export function rangeOf({ start, end }: Comment | Node): { start: number; end: number } {
  return { start: start ?? 0, end: end ?? 0 };
}

export function textOf({ text }: Module, node: Comment | Node): string {
  const { start, end } = rangeOf(node);
  return text.slice(start, end);
}

function lineBefore({ text }: Module, node: Comment | Node): string {
  const { start } = rangeOf(node);
  return text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
}

/** A node's text, without the indent of the line that it starts on. */
export function codeOf(module: Module, node: Comment | Node): Code {
  const [indent = ""] = /^\s*/u.exec(lineBefore(module, node)) ?? [];
  return new Code(textOf(module, node).replaceAll(`\n${indent}`, "\n"));
}

export function commentsAbove(module: Module, node: Node): Comment[] {
  return (node.leadingComments ?? []).filter((comment) => lineBefore(module, comment).trim() === "");
}

/** The comments above a node, and at the end of its line. */
export function commentOn(module: Module, node: Node): string | undefined {
  const after = (node.trailingComments ?? []).filter(({ loc }) => loc?.start.line === node.loc?.end.line);
  const comments = [...commentsAbove(module, node), ...after];
  return comments.length > 0 ? comments.map((comment) => codeOf(module, comment).text).join("\n") : undefined;
}

/** The statement that exports the config, and the config. */
export function exportIn({ program, text }: Module): { statement: Node; value: Node } | undefined {
  const found = program.body.flatMap((statement): { statement: Node; value: Node }[] => {
    if (statement.type === "ExportDefaultDeclaration") return [{ statement, value: statement.declaration }];
    if (statement.type === "ExportNamedDeclaration") {
      const [only] = statement.specifiers;
      const isDefault = only?.type === "ExportSpecifier" && textOf({ program, text }, only.exported) === "default";
      return isDefault && !statement.source ? [{ statement, value: only.local }] : [];
    }
    const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    const isExport =
      assignment?.type === "AssignmentExpression" && textOf({ program, text }, assignment.left) === "module.exports";
    return isExport ? [{ statement, value: assignment.right }] : [];
  });
  return found.at(-1);
}

/** The replacements must not overlap. */
export function replaced(text: string, replacements: readonly Replacement[]): string {
  return replacements
    .toSorted((one, other) => other.start - one.start || other.end - one.end)
    .reduce((result, { start, end, text: inserted }) => result.slice(0, start) + inserted + result.slice(end), text);
}

/** The expression without what only types, awaits or spreads it. */
export function bare(node: Node): Node {
  if (node.type === "SpreadElement" || node.type === "AwaitExpression") return bare(node.argument);
  const isCast =
    node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression" || node.type === "TSNonNullExpression";
  return isCast ? bare(node.expression) : node;
}

export function keyOf(property: Property): string | undefined {
  if (property.type !== "ObjectProperty") return undefined;
  const { key, computed } = property;
  if (key.type === "StringLiteral") return key.value;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

export function valueAt(object: ObjectExpression, key: string): Node | undefined {
  const property = object.properties.findLast((each) => keyOf(each) === key);
  return property?.type === "ObjectProperty" ? property.value : undefined;
}

/** The value of an expression that is made of literals alone. */
export function literalOf(expression: Node | null | undefined): unknown {
  const node = expression?.type === "SpreadElement" ? undefined : expression && bare(expression);
  if (node?.type === "StringLiteral" || node?.type === "NumericLiteral" || node?.type === "BooleanLiteral") {
    return node.value;
  }
  if (node?.type === "NullLiteral") return null;
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0]?.value.cooked;
  if (node?.type === "ArrayExpression") {
    const items = node.elements.map(literalOf);
    return items.includes(undefined) ? undefined : items;
  }
  if (node?.type !== "ObjectExpression") return undefined;
  const entries = node.properties.map(
    (each) => [keyOf(each), each.type === "ObjectProperty" ? literalOf(each.value) : undefined] as const,
  );
  return entries.some((entry) => entry.includes(undefined))
    ? undefined
    : Object.fromEntries(entries as [string, unknown][]);
}

/** How often each name occurs, other than as the name of a property. A declaration counts too. */
export function countNames(node: unknown, counts = new Map<string, number>()): Map<string, number> {
  if (Array.isArray(node)) for (const item of node) countNames(item, counts);
  if (!isRecord(node)) return counts;
  if (node.type === "Identifier") counts.set(String(node.name), (counts.get(String(node.name)) ?? 0) + 1);
  const skipped = ["loc", "imported", "exported", ...(node.computed === true ? [] : ["key", "property"])];
  for (const [key, child] of Object.entries(node)) {
    if (!skipped.includes(key)) countNames(child, counts);
  }
  return counts;
}
