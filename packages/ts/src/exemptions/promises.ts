import type { Exemption } from "@linted/core";
import { childrenOf, idiom, isFunction, type Node, type Spot, type Syntax, syntaxKeysOf } from "@linted/js/internal";
import { asyncCallback } from "./callbacks.js";
import { lacksNullChecks } from "./type-gaps.js";

const MISUSED = /\/no-misused-promises$/u;
const FLOATING = /\/no-floating-promises$/u;

const COMPONENT = /\.(?:component\.ts|[jt]sx|svelte|vue)$/u;
const PLAIN_STEP = /^(?:Block|Expression|If)Statement$/u;
const UNAWAITED =
  /^(?:goto|navigate|(?:this\.)?_?router\.(?:navigate(?:ByUrl)?|push|replace)|[\w.]+\.(?:clients\.claim|invalidateQueries|skipWaiting)|tick\(\)\.then)\(/u;

/** What the file declares under a name: a function, or a variable's first value. */
function valuesOf(name: string, { mentionsOf, placeOf, program }: Syntax): Node[] {
  return mentionsOf(name, program)
    .map(placeOf)
    .filter(({ key }) => key === "id")
    .flatMap(({ parent }) => (isFunction(parent) ? parent : (parent.init ?? [])));
}

/** The promise that a condition tests, or else the first values of the variable that holds it. */
function testedAt({ endingNodes: [last, parent], messageId, syntax }: Spot): Node[] {
  if (messageId !== "conditional" || !last) return [];
  if (parent?.property === last) return [parent];
  return last.name === undefined ? [last] : [last, ...valuesOf(last.name, syntax)];
}

const lookedUp = idiom({
  rules: MISUSED,
  reason: "A promise that is looked up by a key may be missing, whatever its type says",
  sign: /\[/u,
  isAt: (spot) => testedAt(spot).some(({ computed }) => computed),
});

const keptForLater = idiom({
  since: 2,
  rules: MISUSED,
  reason: "In JavaScript, and without `strictNullChecks`, a variable or a field may not hold its promise yet",
  sign: (file) => /\.[cm]?jsx?$/u.test(file.path) || lacksNullChecks(file),
  isAt(spot) {
    const tested = testedAt(spot);
    return tested.length > 0 && tested.every(({ callee }) => !callee);
  },
});

/** Whether an `await` or a `throw` of the function's own lies outside all `try` blocks that have a `catch`. */
function mayReject(node: Node): boolean {
  if (/^(?:AwaitExpression|ThrowStatement)$/u.test(node.type) || node.await === true) return true;
  return syntaxKeysOf(node)
    .filter((key) => !(key === "block" && node.handler))
    .flatMap((key) => childrenOf(node, key))
    .some(
      (child) =>
        (child.type === "ReturnStatement" && child.argument?.callee) || (!isFunction(child) && mayReject(child)),
    );
}

function catchesAll(definition: Node): boolean {
  const statements = childrenOf(definition, "body").flatMap((body) => childrenOf(body, "body"));
  return definition.async === true && statements.some(({ handler }) => handler) && !mayReject(definition);
}

/** The functions of the file that a callee may stand for. */
function definitionsOf(callee: Node, { syntax, nodes }: Spot): Node[] {
  if (isFunction(callee)) return [callee];
  if (callee.name !== undefined) return valuesOf(callee.name, syntax);
  return childrenOf(callee, "object")[0]?.type === "ThisExpression" ? ownMembers(callee, nodes) : [];
}

/** The values of the members that `this.name` stands for, in the nearest class. */
export function ownMembers({ property }: Node, around: readonly Node[]): Node[] {
  const body = around.find(({ type }) => type === "ClassBody");
  return (body ? childrenOf(body, "body") : [])
    .filter((member) => childrenOf(member, "key")[0]?.name === property?.name)
    .flatMap((member) => childrenOf(member, "value"));
}

const handlesItself = idiom({
  since: 2,
  rules: FLOATING,
  reason: "A function of the same file that catches its own errors may be started by code that cannot wait for it",
  sign: /\bcatch\b/u,
  isAt(spot) {
    const index = spot.nodes.findIndex(({ type }) => type === "ExpressionStatement");
    const callee = spot.nodes[index]?.expression?.callee;
    if (!callee || spot.nodes.slice(index).find(isFunction)?.async === true) return false;
    const definitions = definitionsOf(callee, spot);
    return definitions.length > 0 && definitions.every(catchesAll);
  },
});

const lastStepOfHandler = idiom({
  since: 2,
  rules: FLOATING,
  reason:
    "In a component, a handler that is not async may end by starting work, since nothing there waits for it. " +
    "The `strictest` preset reports it",
  sign: ({ path }) => COMPONENT.test(path),
  isAt({ nodes }, { settings }) {
    const index = nodes.findIndex(({ type }) => type === "ExpressionStatement");
    const around = nodes.slice(index);
    const depth = around.findIndex(isFunction);
    const callee = around[0]?.expression?.callee;
    if (!callee || callee.property?.name === "then" || settings.presets.has("strictest")) return false;
    const endsItsBlock = (node: Node, step: number): boolean =>
      around[step + 1]?.type !== "BlockStatement" || childrenOf(around[step + 1] ?? node, "body").at(-1) === node;
    const way = around.slice(0, depth);
    return (
      depth > 0 &&
      !around[depth]?.async &&
      way.every((node, step) => PLAIN_STEP.test(node.type) && endsItsBlock(node, step))
    );
  },
});

const leftToFramework: Exemption = {
  since: 2,
  rules: FLOATING,
  reason: "Routers, query caches and service workers give promises that their own manuals leave alone",
  applies: (flagged) => UNAWAITED.test(flagged),
};

/** For TypeScript and JavaScript alike. */
export const promiseExemptions: readonly Exemption[] = [
  asyncCallback,
  lookedUp,
  keptForLater,
  handlesItself,
  lastStepOfHandler,
  leftToFramework,
];
