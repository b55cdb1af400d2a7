import { correctness, type Decisions, harmless, off, pedantic, prefixed, restriction, strictest, strictestSince, suggestOnly, suspicious } from "@linted/core";

const OLD_ROOT = suggestOnly("the new root batches updates and renders later", suspicious());

export const markupDecisions: Decisions = prefixed("@eslint-react", {
  "dom-no-dangerously-set-innerhtml": strictest("its name is the warning, and JSON-LD needs it", restriction()),
  "dom-no-dangerously-set-innerhtml-with-children": correctness(),
  "dom-no-find-dom-node": strictestSince(2, "it works before React 19", suspicious()),
  "dom-no-flush-sync": off("it is how to read the DOM right after an update"),
  "dom-no-hydrate": strictestSince(2, "it works before React 19", OLD_ROOT),
  "dom-no-missing-button-type": strictest("it matters only inside a form", pedantic()),
  "dom-no-missing-iframe-sandbox": off("most embeds do not work in a sandbox"),
  "dom-no-render": strictestSince(2, "it works before React 19", OLD_ROOT),
  "dom-no-render-return-value": suspicious(),
  "dom-no-script-url": suspicious(),
  "dom-no-string-style-prop": correctness(),
  "dom-no-unknown-property": harmless(suggestOnly("the element may have the right property too", correctness())),
  "dom-no-unsafe-iframe-sandbox": off("the pair is safe for a page of another origin"),
  "dom-no-unsafe-target-blank": off("browsers imply noopener"),
  "dom-no-use-form-state": suggestOnly("it leaves the old import behind", suspicious()),
  "dom-no-void-elements-with-children": correctness(),
  "jsx-no-children-prop": off("libraries document it for render functions"),
  "jsx-no-children-prop-with-children": suggestOnly("either of the two may be meant", correctness()),
  "jsx-no-comment-textnodes": suspicious(),
  "jsx-no-key-after-spread": off("it works, and is how to overrule a key in the spread"),
  "jsx-no-leaked-dollar": off("a price looks the same"),
  "jsx-no-leaked-semicolon": suggestOnly("it changes the text that renders", suspicious()),
  "jsx-no-namespace": correctness(),
  "jsx-no-useless-fragment": off("a matter of taste"),
});
