import type { SourceFile } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import { isEquality, isNullish, literalnessOf, mayShowLiteralType } from "./literal-types.js";
import { isAssignedElsewhere } from "./other-files.js";
import type { Site } from "./site.js";
import { childrenOf, contains, isFunction, type Node, type Syntax } from "../../parser/syntax.js";
import { isTested, namesIn, usesOf } from "./variables.js";

const ALWAYS_MODULE = /\.(?:[cm][jt]s|svelte)$/u;
const COMMONJS = /\brequire\(|\bmodule\.exports\b|^#!/u;
const TYPE_GUARD = /^(?:is|has)(?![a-z])/u;
const NEVER_NARROWED = /^TS(?:Any|BigInt|Number|String)Keyword$/u;

/** The rule miscounts the names in nested patterns, and then fixes a list in which one is assigned again. */
function isMiscounted(declarators: readonly Node[]): boolean {
  const partsOf = (id: Node): Node[] =>
    id.type === "Identifier" ? [id] : ["elements", "properties"].flatMap((key) => childrenOf(id, key));
  return declarators.length > 1 && declarators.some(({ id }) => id && namesIn(id).length > partsOf(id).length);
}

const isModule = memoizeWeakly(({ program }: Syntax) =>
  childrenOf(program, "body").some(({ type }) => /^(?:Import|Export|TSExport)/u.test(type)),
);

const runsInNode = memoizeWeakly(({ text }: SourceFile) => COMMONJS.test(text));

function isGlobal({ node, syntax, file }: Site): boolean {
  const isTopLevel = syntax.placeOf(node).parent === syntax.program;
  return isTopLevel && !isModule(syntax) && !ALWAYS_MODULE.test(file.path) && !runsInNode(file);
}

function hasUnseenWriter(site: Site, declarators: readonly Node[]): boolean {
  const { node, syntax, file, project } = site;
  const [parent, grandparent] = syntax.ancestorsOf(node);
  const uses = declarators.flatMap((declarator) => usesOf(declarator, syntax));
  const isListed = uses.some((use) => syntax.placeOf(use).parent.type === "ExportSpecifier");
  const isExported = isListed || parent?.type === "ExportNamedDeclaration";
  // A namespace's member and a component's prop are assigned from outside.
  if (isExported && (grandparent?.type === "TSModuleBlock" || file.path.endsWith(".svelte"))) return true;
  if (syntax.mentionsOf("eval", parent ?? syntax.program).length > 0) return true;
  const names = declarators.flatMap(({ id }) => (id ? namesIn(id) : []));
  return isGlobal(site) && names.some(({ name = "" }) => isAssignedElsewhere(name, file, project));
}

function rootOf(operand: Node): Node[] {
  if (operand.type === "Identifier") return [operand];
  return ["object", "argument", "expression"].flatMap((key) => childrenOf(operand, key)).flatMap(rootOf);
}

/** The variables whose types a condition narrows. */
function narrowedBy(node: Node): Node[] {
  const { type, operator = "", callee } = node;
  const operands = ["left", "right", "argument"].flatMap((key) => childrenOf(node, key));
  if (isEquality(node) || /^in(?:stanceof)?$/u.test(operator)) return operands.flatMap(rootOf);
  if (type === "LogicalExpression" || operator === "!") {
    return operands.flatMap((operand) => [...narrowedBy(operand), ...rootOf(operand)]);
  }
  const isGuard = type === "CallExpression" && TYPE_GUARD.test((callee?.property ?? callee)?.name ?? "");
  return isGuard ? childrenOf(node, "arguments").flatMap(rootOf) : [];
}

/** A test of a constant narrows what its condition is about, and may leave `never` for later code. */
function aliasesCondition(declarator: Node, init: Node, syntax: Syntax): boolean {
  if (!usesOf(declarator, syntax).some((use) => isTested(use, syntax))) return false;
  const holder = syntax.ancestorsOf(declarator)[1] ?? syntax.program;
  const isLater = (mention: Node): boolean => mention.range[0] >= declarator.range[1];
  const narrowed = narrowedBy(init).filter((variable) => !isNullish(variable));
  return narrowed.some(({ name = "" }) => syntax.mentionsOf(name, holder).some(isLater));
}

/** A constant stays narrowed to its first value inside functions. */
function narrowsInFunctions(declarator: Node, syntax: Syntax): boolean {
  const isInnerFunction = (node: Node): boolean => isFunction(node) && !contains(node, declarator);
  return usesOf(declarator, syntax).some((use) => syntax.ancestorsOf(use).some(isInnerFunction));
}

function changesTypes(declarator: Node, syntax: Syntax): boolean {
  const { id, init } = declarator;
  if (!id || !init) return false;
  const annotation = id.typeAnnotation?.typeAnnotation;
  if (annotation) {
    if (NEVER_NARROWED.test(annotation.type) || !narrowsInFunctions(declarator, syntax)) return false;
    return literalnessOf(init) === "yes" || mayShowLiteralType(declarator, literalnessOf(init), syntax);
  }
  const literalness = id.type === "Identifier" ? literalnessOf(init) : "maybe";
  return mayShowLiteralType(declarator, literalness, syntax) || aliasesCondition(declarator, init, syntax);
}

export function isSafeConst(site: Site): boolean {
  const declarators = childrenOf(site.node, "declarations");
  if (declarators.length === 0 || isMiscounted(declarators) || hasUnseenWriter(site, declarators)) return false;
  return !site.isTyped || !declarators.some((declarator) => changesTypes(declarator, site.syntax));
}
