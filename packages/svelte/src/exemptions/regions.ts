import type { Exemption, SourceFile } from "@linted/core";
import type { AST } from "svelte-eslint-parser";
import { layoutDecisions } from "../decisions.js";
import type { Node } from "../parser/tree.js";
import { keepsWhiteSpace } from "../safeguards/rendering.js";
import { ABOUT_ANY } from "./sveltekit.js";

/** An exemption that holds in regions of a file. They are noted as it is parsed, since its tree is not kept. */
export interface RegionKind extends Required<Pick<Exemption, "reason" | "rules">> {
  /** Narrows it to these messages, where they flag the whole region. */
  readonly messageIds?: RegExp;
  readonly regionOf: (node: Node, file: SourceFile) => AST.SourceLocation | false | undefined;
}

export interface Region {
  /** That of its kind. A region is plain data, since it may come from a worker. */
  readonly reason: string;
  readonly loc: AST.SourceLocation;
}

type Declarator = Node & { type: "VariableDeclarator" };

const WHOLE_FILE: AST.SourceLocation = { start: { line: 1, column: 0 }, end: { line: Infinity, column: 0 } };
const ROUTE = /[/\\]\+(?:page|layout)(?:@[^/\\]*)?\.svelte$/u;

function isAnnotated(pattern: object): boolean {
  return Boolean(Reflect.get(pattern, "typeAnnotation"));
}

function isInside(node: Node, test: (ancestor: Node) => boolean): boolean {
  const parent = node.parent as Node | null | undefined;
  return Boolean(parent && (test(parent) || isInside(parent, test)));
}

function elementOfAttribute(expression: Node): Node | undefined {
  const attribute = expression.parent?.type === "SvelteMustacheTag" ? expression.parent.parent : expression.parent;
  return attribute?.parent?.type === "SvelteStartTag" ? attribute.parent.parent : undefined;
}

/** Whether it is a component's snippet or callback, with a parameter that has no type of its own. */
function hasGuessedParameters(node: Node): boolean {
  const isSnippet = node.type === "SvelteSnippetBlock";
  if (!isSnippet && node.type !== "ArrowFunctionExpression" && node.type !== "FunctionExpression") return false;
  const element = isSnippet ? node.parent : elementOfAttribute(node);
  return element?.type === "SvelteElement" && element.kind !== "html" && !node.params.every(isAnnotated);
}

function declaresRuneProps(node: Node): node is Declarator {
  const init = node.type === "VariableDeclarator" ? node.init : undefined;
  return init?.type === "CallExpression" && init.callee.type === "Identifier" && init.callee.name === "$props";
}

function declaresLegacyProp(node: Node): node is Declarator {
  return node.type === "VariableDeclarator" && !node.init && node.parent.parent?.type === "ExportNamedDeclaration";
}

function declaresUntypedProps(node: Node): boolean {
  const { id } = node as Declarator;
  return (declaresRuneProps(node) || declaresLegacyProp(node)) && !isAnnotated(id);
}

function isShortLived(creation: Node): boolean {
  return creation.parent?.type === "MemberExpression" || isInside(creation, ({ type }) => type.includes("Function"));
}

/** The operand that nothing tests but the block around it. */
function lastOperandOf(condition: Node): Node {
  if (condition.type === "LogicalExpression") return lastOperandOf(condition.right as Node);
  const isNegation = condition.type === "UnaryExpression" && condition.operator === "!";
  return isNegation ? lastOperandOf(condition.argument as Node) : condition;
}

function markupExpressionOf(node: Node): Node | null | undefined {
  return node.type.startsWith("Svelte") ? (Reflect.get(node, "expression") as Node | null | undefined) : undefined;
}

export const REGION_KINDS: readonly RegionKind[] = [
  {
    rules: new RegExp(`^(?:@stylistic/.*|${Object.keys(layoutDecisions).join("|")})$`, "u"),
    reason: "White space renders in `pre` and the like",
    regionOf: (node, { text }) =>
      node.type === "SvelteElement" &&
      keepsWhiteSpace(node, text) && { start: node.startTag.loc.end, end: node.loc.end },
  },
  {
    rules: /^@stylistic\/quotes$/u,
    reason: "A script in a quoted value takes the other quotes, as in HTML",
    regionOf: (node) => node.type === "SvelteAttribute" && node.value.length > 1 && node.loc,
  },
  {
    rules: ABOUT_ANY,
    reason: "The parser does not follow the types of slot props",
    regionOf: (node) => node.type === "SvelteDirective" && node.kind === "Let" && node.parent.parent.loc,
  },
  {
    rules: ABOUT_ANY,
    reason: "The parser types the parameters of callbacks and snippets reliably for HTML elements only",
    regionOf: (node) => hasGuessedParameters(node) && node.loc,
  },
  {
    rules: ABOUT_ANY,
    reason: "SvelteKit's tools infer the props of a route",
    regionOf: (node, { path }) => declaresUntypedProps(node) && ROUTE.test(path) && WHOLE_FILE,
  },
  {
    rules: /\/no-(?:(?:duplicate|redundant)-type-constituents|unnecessary-type-(?:arguments|assertion))$/u,
    reason: "In a generic component, the parser puts each type parameter's constraint in its place",
    regionOf: (node) => node.type === "SvelteGenericsDirective" && WHOLE_FILE,
  },
  {
    rules: /\/unbound-method$/u,
    reason: "Props are never called on an object, however their type is written",
    regionOf: (node) => declaresRuneProps(node) && node.loc,
  },
  {
    rules: /^no-import-assign$/u,
    reason: "A prop may have the name of an imported type",
    regionOf: (node) => declaresLegacyProp(node) && node.loc,
  },
  {
    rules: /^no-sequences$|\/no-confusing-void-expression$/u,
    reason: "`$: a, b, run()` lists what the statement depends on",
    regionOf: (node) => node.type === "SvelteReactiveStatement" && node.body.type === "ExpressionStatement" && node.loc,
  },
  {
    rules: /^svelte\/prefer-svelte-reactivity$/u,
    reason: "A `Map` or a `Date` that a function makes, or that is used up at once, is seldom state",
    regionOf: (node) => node.type === "NewExpression" && isShortLived(node) && node.loc,
  },
  {
    rules: /\/no-(?:floating-promises|misused-promises|unsafe-argument)$/u,
    reason: "An expression in markup is a statement or an argument only in the translation that tsgolint gets",
    messageIds: /^(?:floating|unsafeArgument|voidReturn)/u,
    regionOf: (node) => node.type !== "SvelteIfBlock" && markupExpressionOf(node)?.loc,
  },
  {
    rules: /\/(?:no-misused-promises|no-unnecessary-condition|strict-boolean-expressions)$/u,
    reason: "Only in the translation that tsgolint gets is the expression of `{#if}` a condition",
    messageIds: /^(?:always(?:Falsy|Truthy)|condition.*|never)$/u,
    regionOf: (node) => node.type === "SvelteIfBlock" && lastOperandOf(node.expression as Node).loc,
  },
];

export function regionsIn(nodes: readonly Node[], file: SourceFile): Region[] {
  const regions: Region[] = [];
  for (const node of nodes) {
    for (const kind of REGION_KINDS) {
      const loc = kind.regionOf(node, file);
      if (loc) regions.push({ reason: kind.reason, loc });
    }
  }
  return regions;
}
