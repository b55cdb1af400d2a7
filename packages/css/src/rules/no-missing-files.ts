import { describeMiss } from "@linted/core/references";
import { addressesIn } from "../references/addresses.js";
import { missOf } from "../references/misses.js";
import { outlineRule, projectOf, type Rule } from "./outline-rule.js";

export const rule: Rule = outlineRule(
  "Disallow `url()`, `@import`, `@use` and `@forward` that lead to no file, or have the wrong letter case",
  (outline, context) => {
    const project = projectOf(context);
    return addressesIn(outline).flatMap((address) => {
      const miss = project && missOf(address, context.physicalFilename, project);
      return miss ? { at: address.at, message: describeMiss(address.written, miss) } : [];
    });
  },
);
