import type { Safeguards } from "@linted/core";
import { scriptSafeguards } from "@linted/js";
import { notingProcessor } from "./parser/processor.js";
import { parseTokens } from "./parser/trees.js";

export function safeguards(): Safeguards {
  return scriptSafeguards(parseTokens, { processor: notingProcessor });
}
