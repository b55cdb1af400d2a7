import type { Rule } from "eslint";
import type { AST } from "yaml-eslint-parser";

export function programOf({ sourceCode }: Rule.RuleContext): AST.YAMLProgram {
  return sourceCode.ast as unknown as AST.YAMLProgram;
}

interface Listeners {
  readonly YAMLDocument?: (node: AST.YAMLDocument) => void;
  readonly YAMLAnchor?: (node: AST.YAMLAnchor) => void;
  readonly YAMLAlias?: (node: AST.YAMLAlias) => void;
  readonly YAMLScalar?: (node: AST.YAMLScalar) => void;
}

/** ESLint's types for rules know only the nodes of JavaScript. */
export function onYaml(listeners: Listeners): Rule.RuleListener {
  return listeners as Rule.RuleListener;
}
