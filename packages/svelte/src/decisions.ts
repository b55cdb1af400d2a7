import { correctness, type Decisions, harmless, layout, narrowedFix, off, pedantic, prefixed, replacing, restriction, strictest, strictestSince, style, suggestOnly, suspicious } from "@linted/core";

const WORKS = "the code that it flags works";
const TASTE = off("a matter of taste");
const EXPERIMENTAL = off("experimental");
const LIST = off("needs a list of the project's own");

const CONST_OUTSIDE_RUNES = {
  destructuring: "all",
  ignoreReadBeforeAssign: true,
  excludedRunes: ["$props", "$derived", "$state"],
};
const ANY_CLOSING = { void: "ignore", svg: "ignore", math: "ignore", component: "ignore", svelte: "ignore" };

const TO_CONST = {
  safe: "the variable is no prop and no type changes",
  risk: "the parent may set it, or its type gets narrower",
};

export const layoutDecisions: Decisions = prefixed("svelte", {
  "html-closing-bracket-new-line": layout(),
  "html-closing-bracket-spacing": layout(),
  "html-quotes": layout(),
  "html-self-closing": layout([{ ...ANY_CLOSING, normal: "never" }]),
  indent: layout(({ indent, indentCase }) => [{ indent, ...(!indentCase && { switchCase: 0 }) }], "indent"),
  "max-attributes-per-line": layout([{ multiline: 1, singleline: Number.MAX_SAFE_INTEGER }], "itemPerLine"),
  "mustache-spacing": layout(),
  "no-spaces-around-equal-signs-in-attribute": layout(),
});

const otherDecisions: Decisions = prefixed("svelte", {
  "block-lang": LIST,
  "button-has-type": off("the default type matters only inside a form"),
  "comment-directive": suspicious({ reportUnusedDisableDirectives: true }),
  "consistent-selector-style": TASTE,
  "derived-has-same-inputs-outputs": TASTE,
  "experimental-require-slot-types": EXPERIMENTAL,
  "experimental-require-strict-events": EXPERIMENTAL,
  "first-attribute-linebreak": off("pulls a long attribute up beside its tag"),
  "infinite-reactive-loop": strictestSince(2, "it cannot see the condition that ends the loop", suspicious()),
  "max-lines-per-block": off("a limit for each team to set"),
  "no-add-event-listener": off("a listener added by hand is sound"),
  "no-at-const-tags": off("older versions of Svelte have no other form"),
  "no-at-debug-tags": correctness(),
  "no-at-html-tags": restriction(),
  "no-bind-value-on-checkable-inputs": correctness(),
  "no-conflicting-module-names": { ...off("an import that ends in .js tells the two apart"), readsDisk: true },
  "no-dom-manipulating": strictestSince(2, "a library may own the inside of an element", suspicious()),
  "no-dupe-else-if-blocks": correctness(),
  "no-dupe-on-directives": correctness(),
  "no-dupe-style-properties": harmless(correctness()),
  "no-dupe-use-directives": correctness(),
  "no-export-load-in-svelte-module-in-kit-pages": correctness(),
  "no-extra-reactive-curlies": TASTE,
  "no-ignored-unsubscribe": off("a subscription may be meant to last"),
  "no-immutable-reactive-statements": strictestSince(2, WORKS, suspicious()),
  "no-inline-styles": off("matters only under a strict content security policy"),
  "no-inner-declarations": strictestSince(2, WORKS, suspicious()),
  "no-inspect": restriction(),
  "no-navigation-without-resolve": off("a plain link is sound in an app that has no base path"),
  "no-nested-style-tag": off("a nested style is meant to be global"),
  "no-not-function-handler": correctness(),
  "no-object-in-text-mustaches": correctness(),
  "no-raw-special-elements": suggestOnly("the special element renders elsewhere, or not at all", correctness()),
  "no-reactive-functions": strictestSince(2, WORKS, suspicious()),
  "no-reactive-literals": strictestSince(2, WORKS, style()),
  "no-reactive-reassign": strictestSince(2, WORKS, suspicious()),
  "no-restricted-html-elements": LIST,
  "no-shorthand-style-property-overrides": correctness(),
  "no-store-async": suspicious(),
  "no-svelte-internal": restriction(),
  "no-target-blank": off("browsers imply noopener"),
  "no-top-level-browser-globals": off("not every app renders on a server"),
  "no-trailing-spaces": off("@stylistic/no-trailing-spaces covers it"),
  "no-unknown-style-directive-property": correctness(),
  "no-unnecessary-state-wrap": style({ allowReassign: true }),
  "no-unused-class-name": off("a class may be styled elsewhere"),
  "no-unused-props": suspicious({ allowUnusedNestedProperties: true }),
  "no-unused-svelte-ignore": suspicious(),
  "no-useless-children-snippet": style(),
  "no-useless-mustaches": suggestOnly(
    "markup trims and decodes text",
    style({ ignoreIncludesComment: true, ignoreStringEscape: true }),
  ),
  "prefer-attribute-interpolation": TASTE,
  "prefer-class-directive": TASTE,
  "prefer-const": replacing("prefer-const", narrowedFix(TO_CONST, style(CONST_OUTSIDE_RUNES))),
  "prefer-derived-over-derived-by": TASTE,
  "prefer-destructured-store-props": TASTE,
  "prefer-style-directive": TASTE,
  "prefer-svelte-reactivity": strictest("it flags collections that are no state", suspicious()),
  "prefer-writable-derived": strictestSince(2, WORKS, style()),
  "require-each-key": strictest("a list that keeps its order needs no key", pedantic()),
  "require-event-dispatcher-types": strictestSince(2, WORKS, pedantic()),
  "require-event-prefix": TASTE,
  "require-optimized-style-attribute": TASTE,
  "require-store-callbacks-use-set-param": off("a store may be set from elsewhere"),
  "require-store-reactive-access": suggestOnly("the store's value then takes the place of the store", correctness()),
  "require-stores-init": off("a store may start out undefined"),
  "shorthand-attribute": TASTE,
  "shorthand-directive": TASTE,
  "sort-attributes": off("order matters around a spread"),
  "spaced-html-comment": off("tools read comments as they are written"),
  system: correctness(),
  "valid-compile": off("the build and svelte-check report these, after the project's preprocessors"),
  "valid-each-key": correctness(),
  "valid-prop-names-in-kit-pages": correctness(),
  "valid-style-parse": off("it knows only CSS and SCSS"),
});

export const decisions: Decisions = { ...layoutDecisions, ...otherDecisions };
