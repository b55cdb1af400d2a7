import {
  correctness,
  type Decisions,
  harmless,
  off,
  pedantic,
  prefixed,
  restriction,
  strictest,
  strictestSince,
  suspicious,
} from "@linted/core";

const TABBABLE = ["button", "checkbox", "link", "searchbox", "spinbutton", "switch", "textbox"];

const WIDGETS = off("the ARIA patterns for menus, tabs and grids do this");
const HANDLERS = off("click-events-have-key-events covers the fault, and other handlers only listen to what bubbles");

export const accessibilityDecisions: Decisions = prefixed("jsx-a11y-x", {
  "alt-text": harmless(correctness()),
  "anchor-ambiguous-text": off("it knows only English"),
  "anchor-has-content": harmless(correctness()),
  "anchor-is-valid": strictestSince(2, "a link that a script handles works", suspicious()),
  "aria-activedescendant-has-tabindex": correctness(),
  "aria-props": correctness(),
  "aria-proptypes": correctness(),
  // A component's `role` may be a user's, or a message's.
  "aria-role": correctness({ ignoreNonDOM: true }),
  "aria-unsupported-elements": harmless(correctness()),
  "autocomplete-valid": harmless(correctness()),
  "click-events-have-key-events": strictestSince(
    2,
    "a backdrop or a row often repeats what a button does",
    suspicious(),
  ),
  "control-has-associated-label": off("it cannot see a label that is elsewhere"),
  "heading-has-content": harmless(correctness()),
  "html-has-lang": harmless(correctness()),
  "iframe-has-title": harmless(correctness()),
  "img-redundant-alt": off("it knows only English, and a picture may be of a photo"),
  "interactive-supports-focus": strictestSince(
    2,
    "a widget may move the focus itself",
    suspicious({ tabbable: TABBABLE }),
  ),
  "label-has-associated-control": suspicious({ depth: 25 }),
  lang: off("it crashes on a value that is not a string"),
  "media-has-caption": strictest("calls, streams and sound effects have no captions", pedantic()),
  "mouse-events-have-key-events": strictest("what a hover does is often only for show", pedantic()),
  "no-access-key": strictest("it is written only on purpose", restriction()),
  "no-aria-hidden-on-focusable": strictest("a style may hide the element too", suspicious()),
  "no-autofocus": off("it is right in a dialog, and on a page with one field"),
  "no-distracting-elements": suspicious(),
  "no-interactive-element-to-noninteractive-role": WIDGETS,
  "no-noninteractive-element-interactions": HANDLERS,
  "no-noninteractive-element-to-interactive-role": WIDGETS,
  "no-noninteractive-tabindex": off("a region that scrolls needs one"),
  "no-redundant-roles": off("Safari needs the role on a list without bullets"),
  "no-static-element-interactions": HANDLERS,
  "prefer-tag-over-role": off("the tag often behaves in another way"),
  "role-has-required-aria-props": harmless(correctness()),
  "role-supports-aria-props": suspicious(),
  scope: harmless(correctness()),
  "tabindex-no-positive": strictestSince(2, "it is written only on purpose", suspicious()),
});
