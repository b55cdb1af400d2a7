import type { Safeguards } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import { scriptSafeguards } from "@linted/js";
import { notingProcessor } from "./parser/processor.js";
import { parseNodes, parseTokens } from "./parser/trees.js";

export function safeguards(): Safeguards {
  return { ...scriptSafeguards(parseTokens, { processor: notingProcessor }), syntaxTree: memoizeWeakly(parseNodes) };
}
