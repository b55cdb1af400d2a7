import { isOn } from "@linted/core";
import { type FilePlan, obstacleIn, printable, ruleIn, section, severityOf, twinIn } from "@linted/core/command";
import { describeEditions, exemptionsOf } from "@linted/core/internal";
import { type Explained, whyNoLayout, whyNoTypes } from "./file.js";
import { overridesOn, toRow } from "./overrides.js";
import { describeEntry, traitsOf } from "./wording.js";

function originOf(label: string): string {
  const { scope, purpose = "" } = /^linted\/(?<scope>[^/]+)\/(?<purpose>.+)/u.exec(label)?.groups ?? {};
  if (scope === undefined) return "your config";
  if (purpose.startsWith("shared-rules")) return "the `rules` option";
  return purpose.startsWith("override") ? `the \`${scope}.rules\` option` : "linted's default";
}

function defaultRows(ruleId: string, filePlan: FilePlan): string[][] {
  const { decision, layer } = filePlan.decisions.get(ruleId) ?? {};
  if (!decision || !layer) {
    const isForeign = obstacleIn(filePlan, ruleId) === "other-language";
    return [
      ["default", isForeign ? "none: the rule is for another language" : "none: no scope of this file decides it"],
    ];
  }
  const decided = `${isOn(decision) ? decision.category : "off"} in ${layer.owner}/${layer.purpose}`;
  const rows = [["default", [decided, ...traitsOf(decision)].join("; ")]];
  if (!isOn(decision)) return rows;

  const { severities, noAutofix } = filePlan.plan.settings;
  return [
    ...rows,
    decision.typeAware && !filePlan.hasTypes && ["types", `off: ${whyNoTypes(filePlan)}`],
    decision.layout && !decision.prints && !filePlan.format && ["layout", `off: ${whyNoLayout(filePlan)}`],
    severities[decision.category] !== "error" && [
      "categories",
      `sets ${decision.category} to ${severities[decision.category]}`,
    ],
    noAutofix.some((name) => name === ruleId || name === decision.replaces) && [
      "noAutofix",
      "the rule reports, and never fixes",
    ],
  ].filter((row) => Array.isArray(row));
}

function exemptionRows(ruleId: string, { winner }: FilePlan): string[][] {
  const exemptions = winner ? exemptionsOf(winner) : [];
  return exemptions
    .filter(({ rules, reason }) => rules.test(ruleId) && reason !== undefined)
    .map((exemption) => [`${[exemption.reason, describeEditions(exemption)].filter(Boolean).join("; ")}.`]);
}

export function explainRule(ruleId: string, explained: Explained): string[] {
  const { config, matching, filePlan } = explained;
  const { description, url } = ruleIn(config, ruleId)?.meta?.docs ?? {};
  const setters = matching.filter(({ rules }) => rules?.[ruleId] !== undefined);
  const overrides = filePlan
    ? overridesOn(filePlan, filePlan.plan.stacks).filter(
        (override) => override.ruleId === ruleId || twinIn(filePlan, override.ruleId) === ruleId,
      )
    : [];
  const twin = severityOf(config.rules?.[ruleId]) === 0 && filePlan ? twinIn(filePlan, ruleId) : undefined;
  return [
    "",
    printable(`${ruleId}: ${describeEntry(config.rules?.[ruleId])}`),
    ...[description, url].filter((text) => typeof text === "string").map((text) => `  ${printable(text)}`),
    ...section("Why", filePlan ? defaultRows(ruleId, filePlan) : []),
    ...section("Exempt", filePlan ? exemptionRows(ruleId, filePlan) : []),
    ...section(
      "Set by (the last one wins)",
      setters.map(({ label, rules }) => [label, originOf(label), describeEntry(rules?.[ruleId])]),
    ),
    ...(twin === undefined ? section("Overrides", overrides.map(toRow)) : explainRule(twin, explained)),
  ];
}
