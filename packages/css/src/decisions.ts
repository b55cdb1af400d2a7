import { correctness, type Decisions, layout, off, pedantic, prefixed, since, suggestOnly, suspicious } from "@linted/core";

export const ownDecisions: Decisions = {
    format: layout(({ indent, quotes, unchecked }) => [
      { indent, quotes: unchecked.includes("quotes") ? "preserve" : quotes },
    ]),
    "no-duplicate-declarations": since(2, suspicious()),
    "no-duplicate-font-names": since(2, suspicious()),
    "no-important-in-keyframes": since(2, correctness()),
    "no-invalid-calculations": since(2, correctness()),
    "no-invalid-media-queries": since(2, correctness()),
    "no-invalid-syntax-strings": since(2, correctness()),
    "no-irregular-whitespace": since(2, correctness()),
    "no-missing-files": since(2, correctness()),
    "no-missing-parent-rule": since(2, correctness()),
    "no-missing-var": since(2, correctness()),
    "no-misspelt-custom-properties": since(2, suspicious()),
    "no-shorthand-overrides": since(2, suspicious()),
    "no-unknown-annotations": since(2, correctness()),
    "no-unknown-elements": since(2, suspicious()),
    "no-unknown-keywords": correctness(),
    "no-unknown-pseudos": since(2, correctness()),
    "no-unknown-units": since(2, correctness()),
};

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
  ...prefixed("linted-css", ownDecisions),
};
