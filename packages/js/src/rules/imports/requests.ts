import type { Rule, SourceCode } from "eslint";
import { childrenOf, type Node } from "../../parser/syntax.js";

/** Comments by which an author or a bundler knows that the module is not to be had here. */
const WAIVER =
  /@ts-(?:expect-error|ignore)|@vite-ignore|(?:webpack|turbopack)Ignore|no-unresolved|no-missing-|FlowFixMe/u;
const PROBE = /\btypeof\b|exists|\.resolve\(/iu;
const OWN_REQUIRE = /createRequire\(\s*(?:import\.meta\.(?:url|filename)|__filename)\s*\)/u;

export interface ImportedName {
  readonly name: string;
  readonly node: Rule.Node;
}

/** One place where a file asks for a module. */
export interface Request {
  /** The specifier's literal. */
  readonly node: Rule.Node;
  /** The declaration or call. */
  readonly holder: Rule.Node;
  readonly specifier: string;
}

function textOf(node: Rule.Node): string | undefined {
  if (node.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  const isPlain = node.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** Nothing, where the specifier is worked out at run time. */
export function requestAt(node: Rule.Node, holder: Rule.Node): Request | undefined {
  const specifier = textOf(node);
  return specifier === undefined ? undefined : { node, holder, specifier };
}

export function isDeclaration({ holder }: Request): boolean {
  return holder.type.endsWith("Declaration");
}

/** The exports that an `import` or `export … from` declaration takes by name. */
export function namesIn({ holder }: Request): ImportedName[] {
  return childrenOf(holder as unknown as Node, "specifiers").flatMap((specifier) => {
    if (specifier.type === "ImportDefaultSpecifier") {
      return { name: "default", node: specifier as unknown as Rule.Node };
    }
    const [taken] = childrenOf(specifier, specifier.type === "ExportSpecifier" ? "local" : "imported");
    return taken ? { name: taken.name ?? String(taken.value), node: taken as unknown as Rule.Node } : [];
  });
}

/** Whether the compiler drops the declaration, since it brings nothing but types. */
export function isForTypes({ holder }: Request, sourceCode: SourceCode): boolean {
  const isMarked = (node: object): boolean =>
    ["importKind", "exportKind"].some((key) => Reflect.get(node, key) === "type");
  const specifiers = childrenOf(holder as unknown as Node, "specifiers");
  if (isMarked(holder) || (specifiers.length > 0 && specifiers.every(isMarked))) return true;
  const variables = sourceCode.getDeclaredVariables(holder);
  const uses = variables.flatMap(({ references }) => references);
  return variables.length > 0 && uses.every((use) => Reflect.get(use, "isValueReference") === false);
}

/** An AMD module's `require`, or one made for another folder, starts elsewhere. */
function isOtherRequire({ holder }: Request, sourceCode: SourceCode): boolean {
  if (holder.type !== "CallExpression") return false;
  for (let scope: ReturnType<SourceCode["getScope"]> | null = sourceCode.getScope(holder); scope; scope = scope.upper) {
    const [definition] = scope.set.get("require")?.defs ?? [];
    if (definition) return definition.type !== "Variable" || !OWN_REQUIRE.test(sourceCode.getText(definition.node));
  }
  return false;
}

function isGuardedBy(guard: Rule.Node, inner: Rule.Node, sourceCode: SourceCode): boolean {
  switch (guard.type) {
    case "TryStatement":
      return guard.block === inner && Boolean(guard.handler);
    case "IfStatement":
    case "ConditionalExpression":
      return PROBE.test(sourceCode.getText(guard.test));
    case "LogicalExpression":
      return guard.right === inner && PROBE.test(sourceCode.getText(guard.left));
    case "MemberExpression":
      return guard.object === inner && Reflect.get(guard.property, "name") === "catch";
    case "CallExpression":
      return /\bexpect$|\.(?:rejects|throws)$/u.test(sourceCode.getText(guard.callee));
    default:
      return false;
  }
}

function isGuarded(node: Rule.Node, sourceCode: SourceCode): boolean {
  const { parent } = node;
  return parent ? isGuardedBy(parent, node, sourceCode) || isGuarded(parent, sourceCode) : false;
}

function isWaived({ holder, node }: Request, sourceCode: SourceCode): boolean {
  const lines = [holder, node].flatMap(({ loc }) => (loc ? [loc.start.line - 1, loc.start.line] : []));
  return sourceCode.getAllComments().some(({ loc, value }) => lines.includes(loc?.end.line ?? 0) && WAIVER.test(value));
}

/** Whether the code shows that it reckons with a module which is not there. */
export function isOptional(request: Request, sourceCode: SourceCode): boolean {
  return isOtherRequire(request, sourceCode) || isGuarded(request.holder, sourceCode) || isWaived(request, sourceCode);
}
