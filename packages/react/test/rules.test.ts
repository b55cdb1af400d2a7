import { isOn } from "@linted/core";
import { reactScope } from "@linted/react";
import { auditRules, fix, lint, repository } from "@linted/testkit";
import { describe, expect, it } from "vitest";
import { CONFIG, faultFiles, FAULTS, fileOf, PEERS } from "./samples.js";

const { defaults, plugins } = reactScope;
const on = Object.keys(defaults).filter((ruleId) => isOn(defaults[ruleId]));

describe.each(Object.keys(plugins))("%s", (prefix) => {
  const { rules } = plugins[prefix]({ root: repository, pluginsInUse: new Map() });

  it("has a decision on every rule", () => {
    expect(auditRules(prefix, rules, defaults)).toEqual([]);
  });

  it("has a judgement on every fix", () => {
    const fixable = Object.keys(rules)
      .filter((name) => rules[name].meta.fixable)
      .map((name) => `${prefix}/${name}`);
    expect(fixable.filter((ruleId) => on.includes(ruleId) && defaults[ruleId].fixRisk === undefined)).toEqual([]);
  });
});

it("has a sample for each default", () => {
  expect(Object.keys(FAULTS).sort()).toEqual(on.filter((ruleId) => defaults[ruleId].strictest === undefined).sort());
});

it("finds each fault in JSX and in TSX", async () => {
  const found = await lint({ config: CONFIG, uses: PEERS, files: { ...faultFiles("jsx"), ...faultFiles("tsx") } });
  const isFound = (ruleId: string) =>
    ["jsx", "tsx"].every((extension) => found[fileOf(ruleId, extension)].join().includes(`${ruleId}:`));
  expect(Object.keys(FAULTS).filter((ruleId) => !isFound(ruleId))).toEqual([]);
});

it("fixes none of them", async () => {
  const files = faultFiles("jsx");
  expect(await fix({ config: CONFIG, uses: PEERS, files })).toEqual(files);
});
