import type { Exemption } from "@linted/core";
import { holdsDisableComment, isDisabledAt } from "@linted/core/internal";

/** The names that eslint-plugin-react has for our rules. */
const FORMER_NAMES: Readonly<Record<string, string>> = {
  "@eslint-react/dom-no-dangerously-set-innerhtml": "react/no-danger",
  "@eslint-react/dom-no-find-dom-node": "react/no-find-dom-node",
  "@eslint-react/dom-no-unknown-property": "react/no-unknown-property",
  "@eslint-react/jsx-no-comment-textnodes": "react/jsx-no-comment-textnodes",
  "@eslint-react/no-array-index-key": "react/no-array-index-key",
  "@eslint-react/no-direct-mutation-state": "react/no-direct-mutation-state",
  "@eslint-react/no-missing-key": "react/jsx-key",
  "@eslint-react/no-nested-component-definitions": "react/no-unstable-nested-components",
};

export const formerDirective: Exemption = {
  rules: /^(?:jsx-a11y(?:-x)?|@eslint-react)\//u,
  reason: "A comment disables the same rule of eslint-plugin-jsx-a11y or eslint-plugin-react",
  applies(flagged, file, { ruleId, line, message }) {
    // The former prefix would be taken for a typo of ours.
    if (ruleId?.startsWith("jsx-a11y/")) {
      return message.startsWith("Definition for rule") && holdsDisableComment(flagged);
    }
    const former = FORMER_NAMES[ruleId ?? ""] ?? ruleId?.replace("jsx-a11y-x/", "jsx-a11y/") ?? "";
    return former !== ruleId && isDisabledAt(line, former, file);
  },
};
