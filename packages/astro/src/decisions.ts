import {
  correctness,
  type Decisions,
  harmless,
  off,
  prefixed,
  restriction,
  strictest,
  suggestOnly,
  suspicious,
} from "@linted/core";

const LAYOUT = off("the printer owns the layout");
const CLASS_LISTS = off("each way to write a list of classes is sound");

const ACCESSIBILITY_RULES = [
  "alt-text",
  "anchor-ambiguous-text",
  "anchor-has-content",
  "anchor-is-valid",
  "aria-activedescendant-has-tabindex",
  "aria-props",
  "aria-proptypes",
  "aria-role",
  "aria-unsupported-elements",
  "autocomplete-valid",
  "click-events-have-key-events",
  "control-has-associated-label",
  "heading-has-content",
  "html-has-lang",
  "iframe-has-title",
  "img-redundant-alt",
  "interactive-supports-focus",
  "label-has-associated-control",
  "lang",
  "media-has-caption",
  "mouse-events-have-key-events",
  "no-access-key",
  "no-aria-hidden-on-focusable",
  "no-autofocus",
  "no-distracting-elements",
  "no-interactive-element-to-noninteractive-role",
  "no-noninteractive-element-interactions",
  "no-noninteractive-element-to-interactive-role",
  "no-noninteractive-tabindex",
  "no-redundant-roles",
  "no-static-element-interactions",
  "prefer-tag-over-role",
  "role-has-required-aria-props",
  "role-supports-aria-props",
  "scope",
  "tabindex-no-positive",
];

const NEEDS_PLUGIN = off("needs eslint-plugin-jsx-a11y, which does not run on ESLint 10");

export const decisions: Decisions = {
  ...prefixed("astro", {
    "missing-client-only-directive-value": correctness(),
    "no-conflict-set-directives": correctness(),
    "no-deprecated-astro-canonicalurl": correctness(),
    "no-deprecated-astro-fetchcontent": suggestOnly("`Astro.glob` gives its data in another shape", correctness()),
    "no-deprecated-astro-resolve": correctness(),
    "no-unused-define-vars-in-style": harmless(correctness()),

    "no-deprecated-getentrybyslug": suspicious(),
    "no-prerender-export-outside-pages": suspicious(),
    "valid-compile": suspicious(),

    "no-exports-from-components": strictest("a component may share a constant", restriction()),
    "no-set-html-directive": strictest("a site's own content is trusted", restriction()),

    "no-set-text-directive": off("the directive is as sound as an expression"),
    "no-unsafe-inline-scripts": off("only a strict content security policy forbids them"),
    "no-unused-css-selector": off("cannot see the classes that scripts and props add"),
    "prefer-class-list-directive": CLASS_LISTS,
    "prefer-object-class-list": CLASS_LISTS,
    "prefer-split-class-list": CLASS_LISTS,
    semi: LAYOUT,
    "sort-attributes": off("order matters beside a spread"),
  }),
  ...prefixed("astro/jsx-a11y", Object.fromEntries(ACCESSIBILITY_RULES.map((name) => [name, NEEDS_PLUGIN]))),
};
