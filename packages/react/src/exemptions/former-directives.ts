import type { Exemption } from "@linted/core";

const DIRECTIVE = /(?:\/\/|\/\*)\s*eslint-(?<kind>disable(?:-next-line|-line)?|enable)\b(?<rest>.*)/u;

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

function isDisabled(ruleId: string, linesSoFar: readonly string[]): boolean {
  const kinds = linesSoFar.map((line) => {
    const { kind, rest = "" } = DIRECTIVE.exec(line)?.groups ?? {};
    return rest.split(/[\s*,]+/u).includes(ruleId) ? kind : undefined;
  });
  const region = kinds.findLast(kind => kind === "disable" || kind === "enable");
  return region === "disable" || kinds.at(-1) === "disable-line" || kinds.at(-2) === "disable-next-line";
}

export const formerDirective: Exemption = {
  rules: /^(?:jsx-a11y(?:-x)?|@eslint-react)\//u,
  reason: "A comment disables the same rule of eslint-plugin-jsx-a11y or eslint-plugin-react",
  applies(flagged, { text }, { ruleId, line, message }) {
    // The former prefix would be taken for a typo of ours.
    if (ruleId?.startsWith("jsx-a11y/")) return message.startsWith("Definition for rule") && DIRECTIVE.test(flagged);
    const former = FORMER_NAMES[ruleId ?? ""] ?? ruleId?.replace("jsx-a11y-x/", "jsx-a11y/") ?? "";
    return former !== ruleId && text.includes(former) && isDisabled(former, text.split("\n", line));
  },
};
