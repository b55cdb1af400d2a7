import type { Exemption } from "@linted/core";
import { childrenOf, idiom, isFunction, type Node, type Syntax, syntaxKeysOf } from "@linted/js/internal";

function rootName(node: Node | undefined): string {
  const [inner] = node ? ["callee", "object", "tag"].flatMap((key) => childrenOf(node, key)) : [];
  return inner ? rootName(inner) : (node?.name ?? "");
}

function isSuite({ callee }: Node): boolean {
  return /describe|suite/iu.test(rootName(callee));
}

const runByTest = idiom({
  rules: /^jest\/no-standalone-expect$/u,
  reason:
    "A test may go by another name, as in `(isSlow ? it.skip : it)(…)`, or call a method or a stored function that asserts",
  sign: /\bexpect\b/u,
  isAt: ({ nodes }) =>
    nodes.some((node, index) => {
      if (!isFunction(node)) return false;
      const holder = nodes[index + 1];
      if (!holder?.callee) return !nodes.slice(0, index).some(isSuite);
      return !isSuite(holder) && childrenOf(holder, "arguments").indexOf(node) > 0;
    }),
});

function namesIn(node: Node): string[] {
  const inner = syntaxKeysOf(node)
    .flatMap((key) => childrenOf(node, key))
    .flatMap(namesIn);
  return typeof node.name === "string" ? [node.name, ...inner] : inner;
}

/** The functions and constants of that name in the file. */
function declarationsOf(name: string, { mentionsOf, placeOf, program }: Syntax): Node[] {
  return mentionsOf(name, program)
    .map(placeOf)
    .filter(({ key }) => key === "id")
    .map(({ parent }) => parent);
}

function reachesAssertion(body: Node, syntax: Syntax): boolean {
  const names = new Set(namesIn(body));
  for (const name of names) {
    for (const inner of declarationsOf(name, syntax).flatMap(namesIn)) names.add(inner);
  }
  return names.has("expect") || names.has("assert");
}

const assertsElsewhere = idiom({
  rules: /^jest\/expect-expect$/u,
  reason: "A test may assert through the helpers of its file, or in a body that is made elsewhere",
  sign: /\b(?:it|test)\b/u,
  isAt({ nodes, syntax }) {
    const test = nodes.find((node) => node.callee && syntax.placeOf(node).key !== "callee");
    const body = test && childrenOf(test, "arguments")[1];
    return body !== undefined && (body.type === "CallExpression" || reachesAssertion(body, syntax));
  },
});

export const idiomExemptions: readonly Exemption[] = [runByTest, assertsElsewhere];
