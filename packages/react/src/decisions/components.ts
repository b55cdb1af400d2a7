import {
  correctness,
  type Decisions,
  harmless,
  off,
  pedantic,
  prefixed,
  restriction,
  strictest,
  style,
  suggestOnly,
  suspicious,
  typeAware,
} from "@linted/core";

const IN_HOOKS_PLUGIN = off("react-hooks has the same rule");
const CHILDREN = off("component libraries need the Children API");
const MARKED = off("the prefix already says that it is unsafe");
const MEASURING = off("it is how a class measures its layout");
const TASTE = off("a matter of taste");
const UNSTABLE = off("it costs a render at most, and React Compiler removes that");
const SPREADING = off("passing props on is what a spread is for");

const OLD_LIFECYCLE = suggestOnly("the prefix only hides the fault", suspicious());
const BEFORE_19 = strictest("the older form still works", suggestOnly("the code then needs React 19", style()));

/** The plugin has each of these under a second name too. */
const twiceNamed: Decisions = {
  "error-boundaries": IN_HOOKS_PLUGIN,
  "exhaustive-deps": IN_HOOKS_PLUGIN,
  globals: IN_HOOKS_PLUGIN,
  immutability: IN_HOOKS_PLUGIN,
  "no-access-state-in-setstate": strictest("it is right unless two updates are batched", pedantic()),
  "no-array-index-key": strictest("an index is the right key in a list that never changes", pedantic()),
  "no-children-count": CHILDREN,
  "no-children-for-each": CHILDREN,
  "no-children-map": CHILDREN,
  "no-children-only": CHILDREN,
  "no-children-to-array": CHILDREN,
  "no-class-component": strictest("classes still work", restriction()),
  "no-clone-element": off("component libraries need it"),
  "no-component-will-mount": OLD_LIFECYCLE,
  "no-component-will-receive-props": OLD_LIFECYCLE,
  "no-component-will-update": OLD_LIFECYCLE,
  "no-context-provider": BEFORE_19,
  "no-create-ref": strictest("a list of refs is made with it", suspicious()),
  "no-direct-mutation-state": correctness(),
  "no-duplicate-key": correctness(),
  "no-forward-ref": BEFORE_19,
  "no-missing-component-display-name": TASTE,
  "no-missing-context-display-name": TASTE,
  "no-missing-key": harmless(correctness()),
  "no-misused-capture-owner-stack": correctness(),
  "no-nested-component-definitions": suspicious(),
  "no-nested-lazy-component-declarations": suspicious(),
  "no-set-state-in-component-did-mount": MEASURING,
  "no-set-state-in-component-did-update": MEASURING,
  "no-set-state-in-component-will-update": correctness(),
  "no-unnecessary-use-prefix": off("a hook may stand in for one that calls others"),
  "no-unsafe-component-will-mount": MARKED,
  "no-unsafe-component-will-receive-props": MARKED,
  "no-unsafe-component-will-update": MARKED,
  "no-unstable-context-value": UNSTABLE,
  "no-unstable-default-props": UNSTABLE,
  "no-unused-class-component-members": off("a parent may call them through a ref"),
  "no-unused-state": off("no-unused-vars covers it"),
  "no-use-context": off("useContext is not deprecated"),
  purity: IN_HOOKS_PLUGIN,
  refs: IN_HOOKS_PLUGIN,
  "rules-of-hooks": IN_HOOKS_PLUGIN,
  "set-state-in-effect": IN_HOOKS_PLUGIN,
  "set-state-in-render": correctness(),
  "static-components": off("no-nested-component-definitions covers it"),
  "unsupported-syntax": off("it only tells where React Compiler gives up"),
  "use-memo": strictest("a memo may hold a promise, or run code once on the server too", suspicious()),
  "use-state": TASTE,
  ...typeAware({
    "no-implicit-children": SPREADING,
    "no-implicit-key": off("prop getters pass a key on purpose"),
    "no-implicit-ref": SPREADING,
    "no-leaked-conditional-rendering": off("tsgolint lacks it, so it would make the command several times slower"),
    "no-unused-props": off("a type of props may be shared"),
  }),
};

const secondNames = Object.entries(twiceNamed).map(([name, decision]) => {
  const needs = decision.typeAware && { typeAware: decision.typeAware };
  return [`x-${name}`, { ...off(`another name of ${name}`), ...needs }] as const;
});

export const componentDecisions: Decisions = prefixed("@eslint-react", {
  ...twiceNamed,
  ...Object.fromEntries(secondNames),
  "naming-convention-context-name": TASTE,
  "naming-convention-id-name": TASTE,
  "naming-convention-ref-name": TASTE,
  "rsc-function-definition": suggestOnly("callers then get a promise", correctness()),
  "unstable-exhaustive-deps": IN_HOOKS_PLUGIN,
  "web-api-no-leaked-event-listener": suspicious(),
  "web-api-no-leaked-fetch": off("ignoring a late answer is as good as aborting it"),
  "web-api-no-leaked-intersection-observer": suspicious(),
  "web-api-no-leaked-interval": suspicious(),
  "web-api-no-leaked-resize-observer": suspicious(),
  "web-api-no-leaked-timeout": off("a timer that fires once is mostly harmless"),
});
