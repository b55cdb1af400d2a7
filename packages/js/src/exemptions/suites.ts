import { childrenOf, isFunction, type Node, type Syntax } from "../parser/syntax.js";
import { syntaxKeysOf } from "../parser/tree.js";
import type { Idiom } from "./idiom.js";

function rootName(node: Node | undefined): string {
  const [inner] = node ? ["callee", "object", "tag"].flatMap(key => childrenOf(node, key)) : [];
  return inner ? rootName(inner) : node?.name ?? "";
}

/** As in `onLinux("joins", () => …)` and `(isSlow ? it.skip : it)("joins", () => …)`. */
const testByAnotherName: Idiom = {
  rules: /^jest\/no-standalone-expect$/u,
  sign: /\bexpect\b/u,
  isAt: ({ nodes }) => nodes.some((node, index) => {
    const call = nodes[index + 1];
    if (!isFunction(node) || !call?.callee || /describe|suite/iu.test(rootName(call.callee))) return false;
    return childrenOf(call, "arguments").indexOf(node) > 0;
  }),
};

function namesIn(node: Node): string[] {
  const inner = syntaxKeysOf(node).flatMap(key => childrenOf(node, key)).flatMap(namesIn);
  return typeof node.name === "string" ? [node.name, ...inner] : inner;
}

/** The functions and constants of that name in the file. */
function declarationsOf(name: string, { mentionsOf, placeOf, program }: Syntax): Node[] {
  return mentionsOf(name, program).map(placeOf).filter(({ key }) => key === "id").map(({ parent }) => parent);
}

function reachesAssertion(body: Node, syntax: Syntax): boolean {
  const names = new Set(namesIn(body));
  for (const name of names) {
    for (const inner of declarationsOf(name, syntax).flatMap(namesIn)) names.add(inner);
  }
  return names.has("expect") || names.has("assert");
}

/** The rule sees neither into the helpers of the file, nor into a body that is made elsewhere. */
const assertsElsewhere: Idiom = {
  rules: /^jest\/expect-expect$/u,
  sign: /\b(?:it|test)\b/u,
  isAt({ nodes, syntax }) {
    const test = nodes.find(node => node.callee && syntax.placeOf(node).key !== "callee");
    const body = test && childrenOf(test, "arguments")[1];
    return body !== undefined && (body.type === "CallExpression" || reachesAssertion(body, syntax));
  },
};

export const suiteIdioms: readonly Idiom[] = [testByAnotherName, assertsElsewhere];
