import { isOn, lazyModule, type Safeguards } from "@linted/core";
import { ownRules } from "../rules/own.js";
import { stylisticRules } from "../rules/stylistic.js";
import { isBuilt } from "./built.js";
import { meaningOf } from "./meaning.js";
import type * as Nesting from "./nesting.js";
import type { Parse } from "./tree.js";

const loadNesting = lazyModule<typeof Nesting>(import.meta.url, "./nesting.js");

/** The safeguards of any language whose parser gives an ESTree. */
export function scriptSafeguards(parse: Parse): Safeguards {
  return {
    skips: isBuilt,
    refusal: file => loadNesting().nestingRefusal(file, parse),
    meaning: file => meaningOf(parse(file)),
    // Whoever turns on a rule that changes the tree, such as quote-props, wants its fix.
    guards: ruleId => isOn(stylisticRules[ruleId] ?? ownRules[ruleId]),
  };
}
