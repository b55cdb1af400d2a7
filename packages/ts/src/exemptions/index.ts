import { type Exemption, isOn } from "@linted/core";
import { isConfiguredIn, isDisabledAt, onlyRules, rulesNamedIn } from "@linted/core/internal";
import { isTestFile } from "@linted/js/internal";
import { untypedDecisions } from "../decisions/untyped.js";
import { echoOfAny } from "./any.js";
import { idiomExemptions } from "./idioms.js";
import { promiseExemptions } from "./promises.js";
import { typeGapExemptions } from "./type-gaps.js";

const LITERAL = /^!*(?:true|false|null|\d+|"[^"]*"|'[^']*')$/u;

const constantCondition: Exemption = {
  rules: /\/no-unnecessary-condition$/u,
  reason: "`no-constant-condition` reports a literal, also in a project without null checks",
  applies: (flagged) => LITERAL.test(flagged),
};

const ownDeprecation: Exemption = {
  rules: /^@typescript-eslint\/no-deprecated$/u,
  reason: "The rule passes over a package's own deprecations, so a disable comment for it is never called needless",
  isAboutDirectives: true,
  applies: (_, __, finding) => finding.ruleId === null && rulesNamedIn(finding).length === 1,
};

const expectedError: Exemption = {
  rules: /\/ban-ts-comment$/u,
  reason: "In tests, the title describes a `@ts-expect-error`, unless the `strictest` preset is on",
  applies: (flagged, file, _, { project, settings }) =>
    flagged.includes("@ts-expect-error") && !settings.presets.has("strictest") && isTestFile(file, project),
};

function isTwin(ruleId: string): boolean {
  const decision = untypedDecisions[ruleId];
  return isOn(decision) && decision.replaces !== undefined;
}

const coreRuleComment: Exemption = {
  rules: onlyRules(Object.keys(untypedDecisions).filter(isTwin)),
  reason:
    "In a JavaScript file, such as a suite, a comment that disables or configures the core rule holds for its twin",
  applies(_, file, { ruleId, line }) {
    const coreRule = ruleId?.split("/").at(-1) ?? "";
    return /\.[cm]?jsx?$/u.test(file.path) && (isDisabledAt(line, coreRule, file) || isConfiguredIn(file, coreRule));
  },
};

export const exemptions: readonly Exemption[] = [
  ...typeGapExemptions,
  ...idiomExemptions,
  ...promiseExemptions,
  echoOfAny,
  constantCondition,
  ownDeprecation,
  expectedError,
  coreRuleComment,
];
