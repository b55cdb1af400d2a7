import type { Rule } from "eslint";
import type { AST } from "jsonc-eslint-parser";

export function programOf({ sourceCode }: Rule.RuleContext): AST.JSONProgram {
  return sourceCode.ast as unknown as AST.JSONProgram;
}

export function keyOf({ key }: AST.JSONProperty): string {
  return key.type === "JSONIdentifier" ? key.name : String(key.value);
}
