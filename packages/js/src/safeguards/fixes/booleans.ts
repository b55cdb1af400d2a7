import { operandOfBooleanCast } from "../truth.js";
import type { Site } from "./site.js";
import { childrenOf, type Node, type Syntax } from "../../parser/syntax.js";
import { bindingsOf } from "./variables.js";

/** The operators that narrow no type. */
const PLAIN_OPERATOR = /^(?:[<>]=?|[-+*/%&|^]|\*\*|<<|>>>?)$/u;
const NEVER_NARROWED = /^TS(?:Any|Number|String)Keyword$/u;
const NEVER_CALLED = /^TS(?:\w+Keyword|ArrayType|LiteralType)$/u;
const MISSING = /^TS(?:Null|Undefined)Keyword$/u;

function declaredTypeOf(binding: Node): Node | undefined {
  return binding.typeAnnotation?.typeAnnotation;
}

function hasOnlyBindings(operand: Node, syntax: Syntax, fits: (binding: Node) => boolean): boolean {
  const bindings = operand.type === "Identifier" ? bindingsOf(operand, syntax) : [];
  return bindings.length > 0 && bindings.every(fits);
}

/** Whether a test of the operand's truth leaves every type as it is. */
function narrowsNothing(operand: Node, syntax: Syntax): boolean {
  if (operand.type === "BinaryExpression") return PLAIN_OPERATOR.test(operand.operator ?? "");
  if (operand.type === "MemberExpression") return operand.property?.name === "length";
  return hasOnlyBindings(operand, syntax, (binding) => NEVER_NARROWED.test(declaredTypeOf(binding)?.type ?? ""));
}

/** The compiler refuses a bare test of a function, a promise or an enum's member, and `!!` is the way out. */
function canBeTestedBare(operand: Node, syntax: Syntax): boolean {
  if (/^(?:Binary|Chain|Unary)Expression$/u.test(operand.type) || narrowsNothing(operand, syntax)) return true;
  return hasOnlyBindings(operand, syntax, (binding) => {
    const declared = declaredTypeOf(binding);
    const members = declared?.type === "TSUnionType" ? childrenOf(declared, "types") : [declared ?? []].flat();
    const mayBeMissing = binding.optional === true || members.some(({ type }) => MISSING.test(type));
    return mayBeMissing || (members.length > 0 && members.every(({ type }) => NEVER_CALLED.test(type)));
  });
}

export function isSafeBooleanCast({ node, syntax, isTyped }: Site): boolean {
  const operand = operandOfBooleanCast(node) as Node | undefined;
  if (!operand || !isTyped) return operand !== undefined;
  // `!!x` narrows as `x` does, and `Boolean(x)` narrows nothing.
  if (node.type === "CallExpression") return narrowsNothing(operand, syntax);
  return syntax.placeOf(node).key !== "test" || canBeTestedBare(operand, syntax);
}

export function isSafeTernary({ node, syntax, isTyped }: Site): boolean {
  const { test } = node;
  const [consequent, alternate] = ["consequent", "alternate"].flatMap((key) => childrenOf(node, key));
  // With equal branches the fix drops a read, which may throw.
  if (!test || consequent?.raw === alternate?.raw) return false;
  if (!isTyped || narrowsNothing(test, syntax)) return true;

  // A comparison narrows only where it is tested, kept in a constant, or returned as an inferred type guard.
  const { parent, key } = syntax.placeOf(node);
  const owner = syntax.ancestorsOf(node).find(({ type }) => type.includes("Function"));
  const isReturned = parent.type === "ReturnStatement" || parent === owner;
  return test.type === "BinaryExpression" && (isReturned ? Boolean(owner?.returnType) : key === "value");
}
