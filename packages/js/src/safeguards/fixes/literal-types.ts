import { syntaxKeysOf } from "../../parser/tree.js";
import { childrenOf, isFunction, type Node, type Syntax } from "../../parser/syntax.js";
import { isTested, usesOf } from "./variables.js";

/** Whether a value has a literal type that `let` widens and `const` keeps. */
export type Literalness = "maybe" | "no" | "yes";

const EQUALITY = /^[!=]==?$/u;
const CAST = /^TS(?:AsExpression|TypeAssertion)$/u;
const CALL = /^(?:Call|New)Expression$/u;
const COLLECTION = /^(?:ArrayExpression|ObjectExpression|Property)$/u;
const NOT_GENERIC = new Set(["console", "Date", "Error", "JSON", "Math", "Number", "parseInt", "RegExp", "String"]);

/** The nodes that have the type of a part, by the fields that hold such parts. */
const PASSES_ON: Readonly<Record<string, readonly string[]>> = {
  AssignmentExpression: ["right"],
  AwaitExpression: ["argument"],
  ChainExpression: ["expression"],
  ConditionalExpression: ["consequent", "alternate"],
  LogicalExpression: ["left", "right"],
  SequenceExpression: ["expressions"],
  TSNonNullExpression: ["expression"],
  TSSatisfiesExpression: ["expression"],
};

export function isEquality(node: Node): boolean {
  return node.type === "BinaryExpression" && EQUALITY.test(node.operator ?? "");
}

export function isNullish(node: Node | undefined): boolean {
  return node?.name === "undefined" || node?.raw === "null";
}

function mostOf(all: readonly Literalness[]): Literalness {
  return (["yes", "maybe"] as const).find((level) => all.includes(level)) ?? "no";
}

export function literalnessOf(node: Node): Literalness {
  const parts = PASSES_ON[node.type]?.flatMap((key) => childrenOf(node, key));
  if (parts) return mostOf(parts.map(literalnessOf));
  switch (node.type) {
    case "Literal":
      return node.regex ? "no" : "yes";
    case "TemplateLiteral":
      return childrenOf(node, "expressions").length === 0 ? "yes" : "maybe";
    case "UnaryExpression":
      return node.argument?.type === "Literal" ? "yes" : "no";
    case "Identifier":
      return isNullish(node) ? "yes" : "maybe";
    case "MemberExpression":
      // The member of an enum, or a read-only field.
      return node.property?.name === "length" ? "no" : "maybe";
    case "CallExpression":
      if (node.callee?.name === "Symbol") return "maybe";
      // A generic function can hand back its argument's type.
      return childrenOf(node, "arguments").some((argument) => literalnessOf(argument) === "yes") ? "maybe" : "no";
    default:
      return "no";
  }
}

interface Flow {
  readonly syntax: Syntax;
  /** Whether the type is sure to be a literal. Then more kinds of use count. */
  readonly isCertain: boolean;
  /** Whether it has gone through a call, whose result may hold the literal type in its members. */
  readonly isWrapped?: boolean;
  readonly seen: Set<Node>;
}

/** A generic function can hand the literal type to a callback, or to whatever uses its result. */
function showsInCall(call: Node, flow: Flow): boolean {
  const [owner = call.callee] = call.callee ? childrenOf(call.callee, "object") : [];
  if (NOT_GENERIC.has(owner?.name ?? "") || call.typeArguments) return false;
  const hasCallback = childrenOf(call, "arguments").some((argument) => childrenOf(argument, "params").length > 0);
  return hasCallback || showsAt(call, { ...flow, isWrapped: true });
}

/** An array or an object widens what it holds, unless a cast or a generic function says otherwise. */
function showsInCollection(part: Node, flow: Flow): boolean {
  const outer = flow.syntax.ancestorsOf(part).find(({ type }) => !COLLECTION.test(type));
  return outer !== undefined && (CAST.test(outer.type) || (CALL.test(outer.type) && showsInCall(outer, flow)));
}

function isComponentProp(container: Node, syntax: Syntax): boolean {
  const [attribute, element] = syntax.ancestorsOf(container);
  const [tag] = element && attribute?.type === "JSXAttribute" ? childrenOf(element, "name") : [];
  return tag !== undefined && !/^[a-z]/u.test(tag.name ?? "");
}

function isInferredFromMany(statement: Node, syntax: Syntax): boolean {
  const owner = syntax.ancestorsOf(statement).find(isFunction);
  const returnsIn = (node: Node): number =>
    syntaxKeysOf(node)
      .flatMap((key) => childrenOf(node, key))
      .filter((child) => !isFunction(child))
      .reduce((count, child) => count + returnsIn(child), Number(node.type === "ReturnStatement"));
  return owner !== undefined && !owner.returnType && returnsIn(owner) > 1;
}

/** Follows a value to where it is used, and tells whether a literal type could be an error there, or leave the file. */
function showsAt(node: Node, flow: Flow, isUnion = false): boolean {
  const { syntax, isCertain } = flow;
  const { parent, key } = syntax.placeOf(node);
  const isChoice = parent.type === "ConditionalExpression" || parent.type === "LogicalExpression";
  if (PASSES_ON[parent.type]?.includes(key)) return showsAt(parent, flow, isUnion || isChoice);
  if (isEquality(parent)) return !isNullish(parent.left) && !isNullish(parent.right);
  if (/^(?:Switch|Export|TSTypeQuery$|TSExportAssignment$)/u.test(parent.type)) return true;
  if (key === "init") return !parent.id?.typeAnnotation && showsThrough(parent, flow);
  if (!isCertain) return false;

  switch (parent.type) {
    case "ReturnStatement":
      // One literal is widened in an inferred type, and a union of them is not.
      return isUnion ? !syntax.ancestorsOf(parent).find(isFunction)?.returnType : isInferredFromMany(parent, syntax);
    case "ArrowFunctionExpression":
      return isUnion && !parent.returnType;
    case "CallExpression":
    case "NewExpression":
      return key === "callee" || showsInCall(parent, flow);
    case "JSXExpressionContainer":
      return isComponentProp(parent, syntax);
    case "MemberExpression":
      return key === "property" || flow.isWrapped === true;
    case "TemplateLiteral":
      return showsAt(parent, { ...flow, isCertain: false });
    case "ArrayExpression":
    case "Property":
      return key === "key" || showsInCollection(parent, flow);
    default:
      return key === "left" && parent.operator === "in";
  }
}

function showsThrough(declarator: Node, flow: Flow): boolean {
  const { syntax, isCertain, seen } = flow;
  if (seen.has(declarator)) return false;
  seen.add(declarator);
  const isExported = syntax.ancestorsOf(declarator)[1]?.type === "ExportNamedDeclaration";
  const uses = usesOf(declarator, syntax);
  // A test of a literal's truth leaves `never` in one branch.
  const narrowsToNever = isCertain && uses.length > 1 && uses.some((use) => isTested(use, syntax));
  return isExported || narrowsToNever || uses.some((use) => showsAt(use, flow));
}

/** Whether it could matter to the compiler that a declarator's variables have literal types. */
export function mayShowLiteralType(declarator: Node, literalness: Literalness, syntax: Syntax): boolean {
  if (literalness === "no") return false;
  return showsThrough(declarator, { syntax, isCertain: literalness === "yes", seen: new Set() });
}
