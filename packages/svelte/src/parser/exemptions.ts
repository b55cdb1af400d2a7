import type { Linter } from "eslint";
import type { AST } from "svelte-eslint-parser";
import { layoutRules } from "../rules.js";
import { keepsWhiteSpace } from "./rendering.js";
import type { Node } from "./tree.js";

/** A stretch of a component on which some rules are wrong. */
export interface Exemption {
  readonly loc: AST.SourceLocation;
  readonly covers: (ruleId: string) => boolean;
}

const isLayout = (ruleId: string): boolean => ruleId in layoutRules || ruleId.startsWith("@stylistic/");

function exempt({ loc }: { loc: AST.SourceLocation }, ...ruleIds: string[]): Exemption[] {
  return [{ loc, covers: ruleId => ruleIds.includes(ruleId) }];
}

export function exemptionsAt(node: Node, text: string): Exemption[] {
  switch (node.type) {
    case "SvelteElement":
      return node.endTag && keepsWhiteSpace(node, text) ? [{ loc: { start: node.startTag.loc.end, end: node.endTag.loc.end }, covers: isLayout }] : [];
    case "SvelteAttribute":
      // A script in a quoted value takes the other quotes, as in HTML.
      return node.value.length > 1 ? exempt(node, "@stylistic/quotes") : [];
    case "SvelteReactiveStatement":
      // `$: a, b, run()` lists what the statement depends on.
      return node.body.type === "ExpressionStatement" ? exempt(node, "no-sequences", "@typescript-eslint/no-confusing-void-expression") : [];
    case "VariableDeclarator":
      // Props are never called on an object, however their type is written.
      return node.init?.type === "CallExpression" && node.init.callee.type === "Identifier" && node.init.callee.name === "$props"
        ? exempt(node, "@typescript-eslint/unbound-method")
        : [];
    default:
      return [];
  }
}

export function isExempt({ ruleId, line, column }: Linter.LintMessage, exemptions: readonly Exemption[]): boolean {
  const isPast = (position: AST.Position): boolean => (line === position.line ? column > position.column : line > position.line);
  return exemptions.some(({ loc, covers }) => isPast(loc.start) && !isPast(loc.end) && covers(ruleId ?? ""));
}
