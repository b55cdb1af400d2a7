import type { Exemption } from "@linted/core";
import { inTurn } from "@linted/core/internal";
import { childrenOf, isFunction, type Node } from "../parser/syntax.js";
import { idiom, type Spot } from "./idiom.js";

const UNUSED = /(?:^|\/)no-unused-vars$/u;
const ERROR_HANDLER_ARITY = 4;

function parametersAround({ nodes: [name, owner] }: Spot): Node[] {
  const parameters = owner && isFunction(owner) ? childrenOf(owner, "params") : [];
  return name && parameters.includes(name) ? parameters : [];
}

const errorHandler = idiom({
  until: 1,
  rules: UNUSED,
  reason: "Express and Connect know an error handler by the number of its parameters",
  sign: /\(\s*_*(?:e|ex|exception|\w*[eE]rr\w*)\s*(?::[^,()]*)?(?:,[^,()]+){3},?\s*\)|\.use\(/u,
  isAt(spot) {
    const names = parametersAround(spot).map(({ name = "" }) => name);
    const isMounted = spot.nodes[2]?.callee?.property?.name === "use";
    const isNamedSo = /^_*(?:e|ex|exception)$|err/iu.test(names[0] ?? "") && /^_*(?:next|done)/iu.test(names[3] ?? "");
    return names.length === ERROR_HANDLER_ARITY && (isMounted || isNamedSo);
  },
});

const placeInPair = idiom({
  until: 1,
  rules: UNUSED,
  reason: "A name may only hold a place, as `key` does in `([key, value]) => value`",
  sign: /\(\s*\[[\w$\s]+,[\w$\s,]+\]/u,
  isAt({ nodes: [name, pattern, owner] }) {
    if (pattern?.type !== "ArrayPattern" || !owner || !isFunction(owner)) return false;
    return childrenOf(pattern, "elements").at(-1) !== name;
  },
});

const hookForSubclasses = idiom({
  until: 1,
  rules: UNUSED,
  reason: "A method that does nothing, or only throws, shows subclasses what they get",
  sign: inTurn(/\bclass\s/u, /[\w$]\s*\)(?::[^{};\n]+)?\s*\{\s*(?:\}|\/[/*]|throw\s)/u),
  isAt(spot) {
    const [, method, definition] = spot.nodes;
    if (!method || definition?.kind !== "method" || parametersAround(spot).length === 0) return false;
    const statements = childrenOf(method, "body").flatMap((body) => childrenOf(body, "body"));
    return statements.every(({ type }) => type === "ThrowStatement");
  },
});

const labelInDecorator = idiom({
  until: 1,
  rules: UNUSED,
  reason: "In `@ManyToOne(type => User)`, the name makes the line read well",
  sign: /@[\w$.]+\(\s*(?:[\w$]+|\([^()]+\))\s*=>/u,
  isAt: (spot) => parametersAround(spot).length > 0 && spot.nodes[3]?.type === "Decorator",
});

const signatureInTest = idiom({
  until: 1,
  rules: UNUSED,
  reason: "In tests, a stub spells out the signature that it stands for. An unused `done` still counts",
  sign: /=>|\)\s*\{/u,
  isForTests: true,
  isAt({ nodes, syntax }) {
    const index = nodes.findIndex(isFunction);
    const inner = nodes[index - 1];
    return inner !== undefined && syntax.placeOf(inner).key === "params" && inner.name !== "done";
  },
});

const sourceOfType = idiom({
  rules: UNUSED,
  reason: "A value may be there for its type, as `sizes` is in `(typeof sizes)[number]`",
  sign: /\btypeof [\w$]/u,
  isAt({ nodes: [name, declaration], syntax }) {
    // A plain literal is as easily written as a type.
    if (!declaration?.init || declaration.init.type === "Literal") return false;
    const mentions = syntax.mentionsOf(name?.name ?? "", syntax.program);
    return mentions.some(
      (mention) => syntax.ancestorsOf(mention).find(({ type }) => type !== "TSQualifiedName")?.type === "TSTypeQuery",
    );
  },
});

const readByDecorator = idiom({
  rules: /^no-useless-assignment$/u,
  reason: "A decorator reads the value, and the rule does not look there",
  sign: /@[\w$.]+\(/u,
  isAt: ({ nodes: [node], syntax }) =>
    syntax
      .mentionsOf(node?.name ?? "", syntax.program)
      .some((mention) => syntax.ancestorsOf(mention).some(({ type }) => type === "Decorator")),
});

const checkedByCompiler = idiom({
  rules: UNUSED,
  reason: "In tests, compiling a type or an annotated constant is the check",
  sign: /\btype [\w$]+ =|\b(?:const|let) [\w$]+:/u,
  isForTests: true,
  isAt({ nodes: [name, declaration] }) {
    if (declaration?.id !== name) return false;
    if (declaration?.type === "VariableDeclarator") return Boolean(name?.typeAnnotation && declaration.init);
    return declaration?.type === "TSTypeAliasDeclaration";
  },
});

export const variableExemptions: readonly Exemption[] = [
  errorHandler,
  placeInPair,
  hookForSubclasses,
  labelInDecorator,
  signatureInTest,
  sourceOfType,
  readByDecorator,
  checkedByCompiler,
];
