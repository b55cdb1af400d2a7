import type { Exemption } from "@linted/core";
import { childrenOf, idiom, isFunction, type Node, type Spot } from "@linted/js/internal";
import { LEAKS } from "./leaks.js";
import { always, calledName, childOf, fromElement, functionAround } from "./nodes.js";

const WRAPPERS = /^TS(?:As|Satisfies)Expression$/u;

/** Whether an array is a row of a table, or a variable of which only single items are read. */
function isNeverRendered([, array, ...above]: readonly Node[], { syntax }: Spot): boolean {
  const holder = above.find(({ type }) => !WRAPPERS.test(type));
  if (array?.type !== "ArrayExpression" || !holder) return false;
  if (holder.type === "ArrayExpression") return true;
  if (holder.type === "MemberExpression") return holder.computed === true;
  if (holder.type !== "VariableDeclarator" || holder.id?.name === undefined) return false;
  const uses = syntax.mentionsOf(holder.id.name, syntax.program).filter((mention) => mention !== holder.id);
  return uses.length > 0 && uses.every((use) => syntax.placeOf(use).parent.type === "MemberExpression");
}

function isOnce(options: Node | undefined): boolean {
  const properties = options ? childrenOf(options, "properties") : [];
  return properties.some((property) => childOf(property, "key")?.name === "once");
}

/** Whether a variable is given a new object within the functions around a finding. */
function isCreatedHere(name: string, { nodes, syntax }: Spot): boolean {
  const outermost = nodes.findLast(isFunction) ?? syntax.program;
  return syntax.mentionsOf(name, outermost).some((mention) => {
    const { init } = syntax.placeOf(mention).parent;
    return init?.type === "NewExpression" || calledName(init) === "createElement";
  });
}

function endsByItself(spot: Spot): boolean {
  const call = spot.nodes.find((node) => calledName(node) === "addEventListener");
  if (!call) return false;
  const target = childOf(call.callee, "object")?.name;
  return isOnce(childrenOf(call, "arguments")[2]) || (target !== undefined && isCreatedHere(target, spot));
}

export const componentExemptions: readonly Exemption[] = [
  idiom({
    rules: /^@eslint-react\/no-missing-key$/u,
    reason: "The array is a tuple or a table of elements, and is never rendered as a list",
    sign: always,
    isAt: (spot) => isNeverRendered(fromElement(spot), spot),
  }),
  idiom({
    rules: /^@eslint-react\/no-nested-component-definitions$/u,
    reason: "A function in an object is how a library takes a renderer, and it may never be mounted",
    sign: always,
    isAt: (spot) => functionAround(spot).holder?.type === "Property" || spot.nodes[1]?.type === "Property",
  }),
  idiom({
    rules: /^@eslint-react\/no-nested-lazy-component-declarations$/u,
    reason: "A lazy component that is memoized keeps its state",
    sign: /\buse(?:Memo|State)\b/u,
    isAt: ({ nodes }) => nodes.some((node) => /^use(?:Memo|State)$/u.test(calledName(node) ?? "")),
  }),
  {
    rules: /^@eslint-react\/web-api-no-leaked-(?!fetch|timeout)/u,
    reason: "The file ends all that it starts, in a way that the rule may not follow",
    applies: (_flagged, { text }, { ruleId }) => LEAKS[ruleId?.split("/")[1] ?? ""]?.(text) === false,
  },
  idiom({
    rules: /^@eslint-react\/web-api-no-leaked-event-listener$/u,
    reason: "The listener runs once, or goes with an object that the component has made",
    sign: always,
    isAt: endsByItself,
  }),
  {
    rules: /^@eslint-react\/dom-no-unknown-property$/u,
    reason:
      "React passes an unknown property on, and renderers and style libraries add their own. Only a misspelt one is a fault",
    applies(flagged, _file, { messageId, message }) {
      // What is new in React 19 is in the React that Next brings, too.
      const [name = ""] = flagged.split("=");
      return messageId !== "unknown-prop-with-standard-name" || message.includes(`use '${name.toLowerCase()}'`);
    },
  },
];
