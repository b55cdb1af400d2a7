import { correctness, type Decisions, layout, off, pedantic, prefixed, suggestOnly, suspicious } from "@linted/core";

export const decisions: Decisions = {
  ...prefixed("css", {
    "font-family-fallbacks": pedantic(),
    "no-duplicate-imports": suggestOnly("the last import is the one that counts in the cascade", suspicious()),
    "no-duplicate-keyframe-selectors": suspicious(),
    "no-empty-blocks": suspicious(),
    "no-important": off("utilities, resets and print styles need it"),
    "no-invalid-at-rule-placement": correctness(),
    "no-invalid-at-rules": suggestOnly("a mended @charset starts to take effect", correctness()),
    "no-invalid-named-grid-areas": correctness(),
    "no-invalid-properties": correctness({ allowUnknownVariables: true }),
    "no-unmatchable-selectors": correctness(),
    "prefer-logical-properties": off("physical sides are often what is meant"),
    "relative-font-units": off("a design choice"),
    "selector-complexity": off("limits are team policy"),
    "use-baseline": off("flags progressive enhancement, and what a build lowers"),
    "use-layers": off("a choice of architecture"),
  }),
  ...prefixed("linted-css", {
    format: layout(({ indent, quotes, unchecked }) => [
      { indent, quotes: unchecked.includes("quotes") ? "preserve" : quotes },
    ]),
    "no-unknown-keywords": correctness(),
  }),
};
