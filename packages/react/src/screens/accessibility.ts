import path from "node:path";
import { isOn, type Screen } from "@linted/core";
import { accessibilityDecisions } from "../decisions/accessibility.js";

/** The text in which oxlint misses something. */
const SIGNS: Readonly<Record<string, RegExp>> = {
  "anchor-is-valid": /javascript:/u,
  "interactive-supports-focus": /\srole="(?:progressbar|row)"/u,
};

const names = Object.keys(accessibilityDecisions)
  .filter((ruleId) => isOn(accessibilityDecisions[ruleId]))
  .map((ruleId) => path.posix.basename(ruleId));

/** oxlint has a namesake of each rule. */
export const accessibilityScreens: Readonly<Record<string, Screen>> = Object.fromEntries(
  names.map((name) => [name, { oxlint: { [`jsx-a11y/${name}`]: undefined }, sign: SIGNS[name] }]),
);
