import { childrenOf, isFunction, type Node } from "../parser/syntax.js";
import type { Idiom, Spot } from "./idiom.js";

const UNUSED = /(?:^|\/)no-unused-vars$/u;
const ERROR_HANDLER_ARITY = 4;

function parametersAround({ nodes: [name, owner] }: Spot): Node[] {
  const parameters = owner && isFunction(owner) ? childrenOf(owner, "params") : [];
  return name && parameters.includes(name) ? parameters : [];
}

/** Express and Connect know an error handler by the number of its parameters. */
const errorHandler: Idiom = {
  rules: UNUSED,
  sign: /\(\s*_*(?:e|ex|exception|\w*[eE]rr\w*)\s*(?::[^,()]*)?(?:,[^,()]+){3},?\s*\)|\.use\(/u,
  isAt(spot) {
    const names = parametersAround(spot).map(({ name = "" }) => name);
    const isMounted = spot.nodes[2]?.callee?.property?.name === "use";
    const isNamedSo = /^_*(?:e|ex|exception)$|err/iu.test(names[0] ?? "") && /^_*(?:next|done)/iu.test(names[3] ?? "");
    return names.length === ERROR_HANDLER_ARITY && (isMounted || isNamedSo);
  },
};

/** As `key` in `([key, value]) => value`. */
const placeInPair: Idiom = {
  rules: UNUSED,
  sign: /\(\s*\[[\w$\s]+,[\w$\s,]+\]/u,
  isAt({ nodes: [name, pattern, owner] }) {
    if (pattern?.type !== "ArrayPattern" || !owner || !isFunction(owner)) return false;
    return childrenOf(pattern, "elements").at(-1) !== name;
  },
};

/** A method that does nothing, or only throws, shows subclasses what they get. */
const hookForSubclasses: Idiom = {
  rules: UNUSED,
  sign: /\bclass\s[^]*[\w$]\s*\)(?::[^{};\n]+)?\s*\{\s*(?:\}|\/[/*]|throw\s)/u,
  isAt(spot) {
    const [, method, definition] = spot.nodes;
    if (!method || definition?.kind !== "method" || parametersAround(spot).length === 0) return false;
    const statements = childrenOf(method, "body").flatMap(body => childrenOf(body, "body"));
    return statements.every(({ type }) => type === "ThrowStatement");
  },
};

/** As in `@ManyToOne(type => User)`, where the name only makes the line read well. */
const labelInDecorator: Idiom = {
  rules: UNUSED,
  sign: /@[\w$.]+\(\s*(?:[\w$]+|\([^()]+\))\s*=>/u,
  isAt: spot => parametersAround(spot).length > 0 && spot.nodes[3]?.type === "Decorator",
};

/** A stub spells out the signature that it stands for. An unused `done` is a test that never ends. */
const signatureInTest: Idiom = {
  rules: UNUSED,
  sign: /=>|\)\s*\{/u,
  isForTests: true,
  isAt({ nodes, syntax }) {
    const index = nodes.findIndex(isFunction);
    const inner = nodes[index - 1];
    return inner !== undefined && syntax.placeOf(inner).key === "params" && inner.name !== "done";
  },
};

/** As `sizes` in `type Size = (typeof sizes)[number]`. */
const sourceOfType: Idiom = {
  rules: UNUSED,
  sign: /\btypeof [\w$]/u,
  isAt({ nodes: [name, declaration], syntax }) {
    // A plain literal is as easily written as a type.
    if (!declaration?.init || declaration.init.type === "Literal") return false;
    const mentions = syntax.mentionsOf(name?.name ?? "", syntax.program);
    return mentions.some(mention => syntax.placeOf(mention).parent.type === "TSTypeQuery");
  },
};

/** The rule's flow analysis does not enter decorators. */
const readByDecorator: Idiom = {
  rules: /^no-useless-assignment$/u,
  sign: /@[\w$.]+\(/u,
  isAt: ({ nodes: [node], syntax }) => syntax
    .mentionsOf(node?.name ?? "", syntax.program)
    .some(mention => syntax.ancestorsOf(mention).some(({ type }) => type === "Decorator")),
};

/** As in `type Case = Expect<…>` and `const pet: Animal = dog`, where compiling is the test. */
const checkedByCompiler: Idiom = {
  rules: UNUSED,
  sign: /\btype [\w$]+ =|\b(?:const|let) [\w$]+:/u,
  isForTests: true,
  isAt({ nodes: [name, declaration] }) {
    if (declaration?.id !== name) return false;
    if (declaration?.type === "VariableDeclarator") return Boolean(name?.typeAnnotation && declaration.init);
    return declaration?.type === "TSTypeAliasDeclaration";
  },
};

export const variableIdioms: readonly Idiom[] = [
  errorHandler,
  placeInPair,
  hookForSubclasses,
  labelInDecorator,
  signatureInTest,
  sourceOfType,
  readByDecorator,
  checkedByCompiler,
];
