import type { SourceFile } from "@linted/core";
import type { Linter } from "eslint";
import type { AST } from "svelte-eslint-parser";
import { layoutRules } from "../decisions.js";
import { ABOUT_ANY } from "./sveltekit.js";
import { keepsWhiteSpace } from "../safeguards/rendering.js";
import type { Node } from "../parser/tree.js";

/** A stretch of a file on which some rules are wrong. */
export interface Exemption {
  readonly loc: AST.SourceLocation;
  readonly rules: RegExp;
  /** Narrows it to these messages, where they flag the whole stretch. */
  readonly messageIds?: RegExp;
}

const WHOLE_FILE: AST.SourceLocation = { start: { line: 1, column: 0 }, end: { line: Infinity, column: 0 } };
const ROUTE = /[/\\]\+(?:page|layout)(?:@[^/\\]*)?\.svelte$/u;

const LAYOUT = new RegExp(`^(?:@stylistic/.*|${Object.keys(layoutRules).join("|")})$`, "u");
const ABOUT_NEEDLESS_TYPES = /\/no-(?:(?:duplicate|redundant)-type-constituents|unnecessary-type-(?:arguments|assertion))$/u;

const AS_STATEMENT_OR_ARGUMENT = {
  rules: /\/no-(?:floating-promises|misused-promises|unsafe-argument)$/u,
  messageIds: /^(?:floating|unsafeArgument|voidReturn)/u,
};

const AS_CONDITION = {
  rules: /\/(?:no-misused-promises|no-unnecessary-condition|strict-boolean-expressions)$/u,
  messageIds: /^(?:always(?:Falsy|Truthy)|condition.*|never)$/u,
};

function isAnnotated(pattern: object): boolean {
  return Boolean(Reflect.get(pattern, "typeAnnotation"));
}

function isInside(node: Node, test: (ancestor: Node) => boolean): boolean {
  const parent = node.parent as Node | null | undefined;
  return Boolean(parent && (test(parent) || isInside(parent, test)));
}

/** The parser types the parameters of callbacks and snippets reliably for HTML elements only. */
function guessedParameters({ loc, params }: { loc: AST.SourceLocation; params: readonly object[] }, element: Node | undefined): Exemption[] {
  return element?.type === "SvelteElement" && element.kind !== "html" && !params.every(isAnnotated) ? [{ loc, rules: ABOUT_ANY }] : [];
}

function elementOfAttribute(expression: Node): Node | undefined {
  const attribute = expression.parent?.type === "SvelteMustacheTag" ? expression.parent.parent : expression.parent;
  return attribute?.parent?.type === "SvelteStartTag" ? attribute.parent.parent : undefined;
}

function inMarkup(node: Node, { text }: SourceFile): Exemption[] {
  switch (node.type) {
    case "SvelteElement":
      return keepsWhiteSpace(node, text) ? [{ loc: { start: node.startTag.loc.end, end: node.loc.end }, rules: LAYOUT }] : [];
    case "SvelteAttribute":
      // A script in a quoted value takes the other quotes, as in HTML.
      return node.value.length > 1 ? [{ loc: node.loc, rules: /^@stylistic\/quotes$/u }] : [];
    case "SvelteDirective":
      // The parser does not follow the types of slot props.
      return node.kind === "Let" ? [{ loc: node.parent.parent.loc, rules: ABOUT_ANY }] : [];
    case "SvelteGenericsDirective":
      // The parser puts each type parameter's constraint in its place.
      return [{ loc: WHOLE_FILE, rules: ABOUT_NEEDLESS_TYPES }];
    case "SvelteSnippetBlock":
      return guessedParameters(node, node.parent);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return guessedParameters(node, elementOfAttribute(node));
    default:
      return [];
  }
}

function atProps(node: Node & { type: "VariableDeclarator" }, { path }: SourceFile): Exemption[] {
  const { id, init, parent, loc } = node;
  const isRune = init?.type === "CallExpression" && init.callee.type === "Identifier" && init.callee.name === "$props";
  const isLegacy = parent.parent?.type === "ExportNamedDeclaration" && !init;
  return [
    // Props are never called on an object, however their type is written.
    ...isRune ? [{ loc, rules: /\/unbound-method$/u }] : [],
    // A prop may have the name of an imported type.
    ...isLegacy ? [{ loc, rules: /^no-import-assign$/u }] : [],
    // SvelteKit's tools infer the props of a route.
    ...(isRune || isLegacy) && !isAnnotated(id) && ROUTE.test(path) ? [{ loc: WHOLE_FILE, rules: ABOUT_ANY }] : [],
  ];
}

/** A `Map` or a `Date` that a function makes, or that is used up at once, is seldom state. */
function isShortLived(creation: Node): boolean {
  return creation.parent?.type === "MemberExpression" || isInside(creation, ({ type }) => type.includes("Function"));
}

function inScript(node: Node, file: SourceFile): Exemption[] {
  switch (node.type) {
    case "SvelteReactiveStatement":
      // `$: a, b, run()` lists what the statement depends on.
      return node.body.type === "ExpressionStatement" ? [{ loc: node.loc, rules: /^no-sequences$|\/no-confusing-void-expression$/u }] : [];
    case "VariableDeclarator":
      return atProps(node, file);
    case "NewExpression":
      return isShortLived(node) ? [{ loc: node.loc, rules: /^svelte\/prefer-svelte-reactivity$/u }] : [];
    default:
      return [];
  }
}

/** The operands that nothing tests but the block around them. */
function lastOperandOf(condition: Node): Node {
  if (condition.type === "LogicalExpression") return lastOperandOf(condition.right as Node);
  const isNegation = condition.type === "UnaryExpression" && condition.operator === "!";
  return isNegation ? lastOperandOf(condition.argument as Node) : condition;
}

/** A translation puts each expression of the markup into a statement or a call, which only a native compiler sees. */
function inTranslation(node: Node): Exemption[] {
  const expression = node.type.startsWith("Svelte") ? Reflect.get(node, "expression") as Node | null | undefined : undefined;
  if (!expression) return [];
  if (node.type !== "SvelteIfBlock") return [{ loc: expression.loc, ...AS_STATEMENT_OR_ARGUMENT }];
  return [{ loc: lastOperandOf(expression).loc, ...AS_CONDITION }];
}

export function exemptionsIn(nodes: readonly Node[], file: SourceFile): Exemption[] {
  return nodes.flatMap(node => [...inMarkup(node, file), ...inScript(node, file), ...inTranslation(node)]);
}

function covers({ loc: { start, end }, messageIds }: Exemption, message: Linter.LintMessage): boolean {
  const { line, column, endLine, endColumn, messageId = "" } = message;
  if (messageIds) {
    const isWhole = line === start.line && column === start.column + 1 && endLine === end.line && endColumn === end.column + 1;
    return isWhole && messageIds.test(messageId);
  }
  const isPast = (position: AST.Position): boolean => (line === position.line ? column > position.column : line > position.line);
  return isPast(start) && !isPast(end);
}

export function isExempt(message: Linter.LintMessage, exemptions: readonly Exemption[]): boolean {
  return exemptions.some(exemption => covers(exemption, message) && exemption.rules.test(message.ruleId ?? ""));
}
