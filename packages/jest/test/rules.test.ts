import { isOn } from "@linted/core";
import { jestScope } from "@linted/jest";
import { auditRules } from "@linted/testkit";
import plugin from "eslint-plugin-jest";
import { expect, it } from "vitest";

const { defaults } = jestScope;
const rules = Object.entries(plugin.rules).map(([name, { meta }]) => ({
  name,
  meta,
  decision: defaults[`jest/${name}`],
}));

it("decides every rule, and knows which need types", () => {
  expect(auditRules("jest", plugin.rules, defaults)).toEqual([]);
  expect(
    rules.filter(({ meta, decision }) => Boolean(decision.typeAware) !== Boolean(meta?.docs?.requiresTypeChecking)),
  ).toEqual([]);
});

it("turns on every recommended rule", () => {
  expect(Object.keys(plugin.configs.recommended.rules).filter((ruleId) => !isOn(defaults[ruleId]))).toEqual([]);
});

it("applies only the fixer that swaps a matcher for its alias", () => {
  const applied = rules.filter(({ decision }) => isOn(decision) && decision.fixProof !== undefined);
  expect(applied.map(({ name }) => name)).toEqual(["no-alias-methods"]);
});
