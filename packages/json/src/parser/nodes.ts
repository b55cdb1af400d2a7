import type { AST as Source, Rule } from "eslint";
import type { AST } from "jsonc-eslint-parser";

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
