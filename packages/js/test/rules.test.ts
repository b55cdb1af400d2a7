import { isOn } from "@linted/core";
import { jsScope } from "@linted/js";
import { auditRules } from "@linted/testkit";
import stylistic from "@stylistic/eslint-plugin";
import { builtinRules } from "eslint/use-at-your-own-risk";
import { expect, it } from "vitest";
import own from "../src/plugin.js";

// eslint-disable-next-line @typescript-eslint/no-deprecated -- ESLint has no other list of its rules.
const coreRules = Object.fromEntries(builtinRules);
const { defaults } = jsScope;

it("decides every rule", () => {
  const plugins = { "": coreRules, "@stylistic": stylistic.rules, "linted-js": own.rules ?? {} };
  expect(Object.entries(plugins).flatMap(([prefix, rules]) => auditRules(prefix, rules, defaults))).toEqual([]);
});

it("turns on every recommended rule", () => {
  expect(
    Object.keys(coreRules).filter((ruleId) => coreRules[ruleId].meta?.docs?.recommended && !isOn(defaults[ruleId])),
  ).toEqual([]);
});

it("takes the rules of its plugins, and no others, for layout", () => {
  const misfiled = Object.entries(defaults).filter(
    ([ruleId, decision]) => isOn(decision) && ruleId.includes("/") !== Boolean(decision.layout),
  );
  expect(misfiled).toEqual([]);
});

it("applies in every shape only the fixers that are known to keep behaviour", () => {
  const automatic = Object.entries(defaults).filter(
    ([ruleId, decision]) =>
      isOn(decision) && !decision.fixRisk && ruleId in coreRules && coreRules[ruleId].meta?.fixable,
  );
  expect(automatic.map(([ruleId]) => ruleId)).toEqual([
    "eqeqeq",
    "no-regex-spaces",
    "no-useless-computed-key",
    "no-useless-rename",
  ]);
});
