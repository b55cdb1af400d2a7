import type { AST as Source, Rule } from "eslint";
import type { AST } from "jsonc-eslint-parser";

export type Value = AST.JSONExpression | null | undefined;

export function programOf({ sourceCode }: Rule.RuleContext): AST.JSONProgram {
  return sourceCode.ast as unknown as AST.JSONProgram;
}

/** The parser types its comments with a package that it does not depend on. */
export function commentsOf({ comments }: { readonly comments: unknown }): readonly Omit<Source.Token, "type">[] {
  return comments as Source.Token[];
}

export function keyOf({ key }: AST.JSONProperty): string {
  return key.type === "JSONIdentifier" ? key.name : String(key.value);
}

export function propertiesOf(node: Value): AST.JSONProperty[] {
  return node?.type === "JSONObjectExpression" ? node.properties : [];
}

export function propertyOf(node: Value, key: string): AST.JSONProperty | undefined {
  return propertiesOf(node).findLast((property) => keyOf(property) === key);
}

export function stringOf(node: Value): string | undefined {
  return node?.type === "JSONLiteral" && typeof node.value === "string" ? node.value : undefined;
}
