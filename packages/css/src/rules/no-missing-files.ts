import { describeMiss, projectOf } from "@linted/core/references";
import { referencesIn } from "./references/paths.js";
import { missOf } from "./references/misses.js";
import { outlineRule, type Rule } from "./outline-rule.js";

export const rule: Rule = outlineRule(
  "Disallow `url()`, `@import`, `@use` and `@forward` that lead to no file, or have the wrong letter case",
  (outline, context) => {
    const project = projectOf(context);
    return referencesIn(outline).flatMap((reference) => {
      const miss = project && missOf(reference, context.physicalFilename, project);
      return miss ? { at: reference.at, message: describeMiss(reference.written, miss) } : [];
    });
  },
);
