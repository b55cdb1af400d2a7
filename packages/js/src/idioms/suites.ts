import { childrenOf, isFunction, type Node } from "../fixes/syntax.js";
import type { Idiom } from "./idiom.js";

function rootName(node: Node | undefined): string {
  const [inner] = node ? ["callee", "object", "tag"].flatMap(key => childrenOf(node, key)) : [];
  return inner ? rootName(inner) : node?.name ?? "";
}

/** As in `onLinux("joins", () => …)` and `(isSlow ? it.skip : it)("joins", () => …)`. */
export const testByAnotherName: Idiom = {
  rules: /^jest\/no-standalone-expect$/u,
  sign: /\bexpect\b/u,
  isAt: ({ nodes }) => nodes.some((node, index) => {
    const call = nodes[index + 1];
    if (!isFunction(node) || !call?.callee || /describe|suite/iu.test(rootName(call.callee))) return false;
    return childrenOf(call, "arguments").indexOf(node) > 0;
  }),
};
