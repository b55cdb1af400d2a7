import { type Branch, isBranch } from "../parser/tree.js";

function isNegation(node: unknown): node is Branch {
  return isBranch(node) && node.type === "UnaryExpression" && node.operator === "!";
}

function callsBoolean({ callee }: Branch): boolean {
  return isBranch(callee) && callee.name === "Boolean";
}

/** Whether only the truth of a node's field counts. */
export function isTruthTest(node: Branch, key: string): boolean {
  if (key === "test") return node.type !== "SwitchCase";
  return key === "argument" ? isNegation(node) : key === "arguments" && callsBoolean(node);
}

/** The `x` of `!!x` or `Boolean(x)`. */
export function operandOfBooleanCast(node: Branch): Branch | undefined {
  if (isNegation(node) && isNegation(node.argument)) return node.argument.argument as Branch;
  const operands = node.type === "CallExpression" && callsBoolean(node) ? (node.arguments as Branch[]) : [];
  return operands.length === 1 && operands[0]?.type !== "SpreadElement" ? operands[0] : undefined;
}
