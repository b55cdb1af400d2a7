import type { Exemption } from "@linted/core";
import { childrenOf, idiom, isFunction, type Node, syntaxKeysOf } from "@linted/js/internal";
import { ownMembers } from "./promises.js";

const ASSERTION = /^TS(?:AsExpression|NonNullExpression|TypeAssertion)$/u;
const LITERAL = /^(?:ArrayExpression|Literal|ObjectExpression|TemplateLiteral)$/u;

/** Through these, the type of a value becomes part of the type of an argument. */
const CARRIER = /^(?:(?:Array|ArrowFunction|Conditional|Logical|Object)Expression|Property|SpreadElement)$/u;

/** Without an assertion, its type is widened or left empty. */
function isLiteral(node: Node): boolean {
  if (node.type !== "ConditionalExpression") return LITERAL.test(node.type) || node.name === "undefined";
  return ["consequent", "alternate"].flatMap((key) => childrenOf(node, key)).some(isLiteral);
}

/** What takes the nearest function, unless that declares its result. */
function takerOfResult(around: readonly Node[]): Node | undefined {
  const index = around.findIndex(isFunction);
  return around[index]?.returnType ? undefined : around.slice(index + 1).find(({ type }) => !CARRIER.test(type));
}

/**
 * A generic function infers its type from the assertion, and the rule then finds that the function accepts the
 * value anyway. Without types, any call that is given no type arguments may be of such a function.
 */
const steersInference = idiom({
  rules: /\/no-unnecessary-type-assertion$/u,
  reason: "An assertion on a literal in a call's arguments may steer the inference of a generic function",
  sign: /\bas\s|<\w/u,
  isAt({ endingNodes, messageId }) {
    const index = endingNodes.findIndex(({ type }) => ASSERTION.test(type));
    const [assertion, ...around] = index === -1 ? [] : endingNodes.slice(index);
    if (!assertion?.expression || !assertion.typeAnnotation) return false;
    const holder = around.find(({ type }) => !CARRIER.test(type));
    const call = holder?.type === "ReturnStatement" ? takerOfResult(around) : holder;
    if (!call?.callee || call.typeArguments || call.callee.range[1] >= assertion.range[1]) return false;
    return isLiteral(assertion.expression) || (messageId === "contextuallyUnnecessary" && call !== around[0]);
  },
});

const wildcard = idiom({
  rules: /\/no-(?:empty-object-type|explicit-any)$/u,
  reason:
    "After `extends` in a type, or as the default of a type parameter, it stands for any type, and `unknown` would match less",
  sign: /\b(?:extends\s|Exclude<|Extract<)[^;\n]*(?:\bany\b|\{\})|\b[A-Z]\w* = (?:any\b|\{\})/u,
  isAt: ({ nodes, syntax }) =>
    nodes.some((node) => {
      const isFilter = childrenOf(node, "typeName").some(({ name }) => name === "Exclude" || name === "Extract");
      return isFilter || ["constraint", "default", "extendsType"].includes(syntax.placeOf(node).key);
    }),
});

const emptyDictionary = idiom({
  rules: /\/no-unsafe-assignment$/u,
  reason: "`Object.create(null)` is typed `any`, and is the way to an empty dictionary",
  sign: /\bObject\.create\(null\)/u,
  isAt({ nodes }) {
    const declarator = nodes.find((node) => node.type === "VariableDeclarator" || isFunction(node));
    const callee = declarator?.id?.typeAnnotation && declarator.init?.callee;
    return callee?.property?.name === "create" && childrenOf(callee, "object")[0]?.name === "Object";
  },
});

const takenApart = idiom({
  rules: /\/unbound-method$/u,
  reason: "Props and the results of hooks are never called on an object, however their type is written",
  sign: /\(\s*\{|\}\s*=\s*use[A-Z]/u,
  isAt({ nodes }) {
    const index = nodes.findIndex(({ type }) => type !== "Identifier" && type !== "Property");
    const [pattern, owner] = nodes.slice(index);
    if (pattern?.type !== "ObjectPattern" || !owner) return false;
    return isFunction(owner) || /^use[A-Z]/u.test(owner.init?.callee?.name ?? "");
  },
});

function ownMemberName(node: Node | undefined): string | undefined {
  const [object] = node ? childrenOf(node, "object") : [];
  return object?.type === "ThisExpression" && !node?.computed ? node?.property?.name : undefined;
}

/** The method that a statement such as `this.close = this.close.bind(this)` binds. */
function boundBy({ expression }: Node): string | undefined {
  return expression?.right?.callee?.property?.name === "bind" ? ownMemberName(expression.left) : undefined;
}

const boundInConstructor = idiom({
  rules: /\/unbound-method$/u,
  reason: "A method that the constructor has bound keeps its `this`",
  sign: /\.bind\(this\b/u,
  isAt({ endingNodes }) {
    const name = ownMemberName(endingNodes[1]);
    return (
      name !== undefined &&
      endingNodes
        .filter(({ type }) => type === "ClassBody")
        .flatMap((body) => childrenOf(body, "body").filter(({ kind }) => kind === "constructor"))
        .flatMap((constructor) => childrenOf(constructor, "value"))
        .flatMap((value) => childrenOf(value, "body"))
        .flatMap((block) => childrenOf(block, "body"))
        .some((statement) => boundBy(statement) === name)
    );
  },
});

function usesThis(node: Node): boolean {
  return node.type === "ThisExpression" || syntaxKeysOf(node).some((key) => childrenOf(node, key).some(usesThis));
}

const mayNeedNoThis = idiom({
  since: 2,
  rules: /\/unbound-method$/u,
  reason:
    "A method is reported where its own class passes it on, it uses `this`, and no `this` goes with it. " +
    "The `strictest` preset reports the others",
  sign: /./u,
  isAt({ endingNodes }, { settings }) {
    const [, member, taker] = endingNodes;
    if (settings.presets.has("strictest")) return false;
    if (!member || !taker || ownMemberName(member) === undefined) return true;
    const hasReceiver = childrenOf(taker, "arguments").some(({ type }) => type === "ThisExpression");
    return hasReceiver || !ownMembers(member, endingNodes).some(usesThis);
  },
});

const printedOnPurpose = idiom({
  since: 2,
  rules: /\/no-base-to-string$/u,
  reason: "`String(value)` is the last resort for a value of any type",
  sign: /\bString\(/u,
  isAt: ({ nodes }) => nodes.some(({ callee }) => callee?.name === "String"),
});

const mayPrintWell: Exemption = {
  since: 2,
  rules: /\/no-base-to-string$/u,
  reason: "Where only some of a union's types print badly, the code mostly knows which one it has",
  applies: (_, __, { message }) => / may use Object's /u.test(message),
};

const brandedNumber: Exemption = {
  rules: /\/no-unsafe-unary-minus$/u,
  reason: "The rule does not see the number in a branded type, or behind its name",
  applies: (_, __, { message }) =>
    / is (?:(?:bigint|number) & .*|(?!Date\b|String\b)[A-Z]\w*(?:<.*>)?) instead/u.test(message),
};

function sourceOf(statement: Node): unknown {
  return childrenOf(statement, "source")[0]?.value;
}

const importInOwnModule = idiom({
  rules: /^no-duplicate-imports$/u,
  reason: "Each `declare module` has imports of its own",
  sign: /\bdeclare module\b/u,
  isAt({ nodes }) {
    const index = nodes.findIndex(({ type }) => type === "ImportDeclaration");
    const [declaration, block] = index === -1 ? [] : nodes.slice(index);
    if (!declaration || !block) return false;
    const first = childrenOf(block, "body").find((statement) => sourceOf(statement) === sourceOf(declaration));
    return first === declaration;
  },
});

function withoutAssertions(node: Node): Node {
  return ASSERTION.test(node.type) && node.expression ? withoutAssertions(node.expression) : node;
}

const assertedError = idiom({
  rules: /^(?:no-throw-literal|prefer-promise-reject-errors)$/u,
  reason: "An error may have an assertion on it, as in `throw reason as Error`",
  sign: /\bas\s|[!<]/u,
  isAt({ nodes: [first], endingNodes: [last] }) {
    const value = first?.type === "ThrowStatement" ? first.argument : last && childrenOf(last, "arguments")[0];
    return value !== undefined && ASSERTION.test(value.type) && !isLiteral(withoutAssertions(value));
  },
});

export const idiomExemptions: readonly Exemption[] = [
  steersInference,
  wildcard,
  emptyDictionary,
  takenApart,
  boundInConstructor,
  mayNeedNoThis,
  printedOnPurpose,
  mayPrintWell,
  brandedNumber,
  importInOwnModule,
  assertedError,
];
