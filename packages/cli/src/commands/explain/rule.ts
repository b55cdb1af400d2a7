import { isOn } from "@linted/core";
import { printable } from "../../io/terminal.js";
import { ruleIn, severityOf } from "../../config/rules.js";
import { obstacleIn, type Standing, twinIn } from "../../config/file-plan.js";
import { type Subject, whyNoLayout, whyNoTypes } from "./file.js";
import { overridesOn, toRow } from "./overrides.js";
import { describeEntry, section, traitsOf } from "./wording.js";

function originOf(label: string): string {
  const { scope, purpose = "" } = /^linted\/(?<scope>[^/]+)\/(?<purpose>.+)/u.exec(label)?.groups ?? {};
  if (scope === undefined) return "your config";
  if (purpose.startsWith("shared-rules")) return "the `rules` option";
  return purpose.startsWith("override") ? `the \`${scope}.rules\` option` : "linted's default";
}

function defaultRows(ruleId: string, standing: Standing): string[][] {
  const { decision, layer } = standing.rulings.get(ruleId) ?? {};
  if (!decision || !layer) {
    const isForeign = obstacleIn(standing, ruleId) === "other-language";
    return [["default", isForeign ? "none: the rule is for another language" : "none: no scope of this file decides it"]];
  }
  const decided = `${isOn(decision) ? decision.category : "off"} in ${layer.owner}/${layer.purpose}`;
  const rows = [["default", [decided, ...traitsOf(decision)].join("; ")]];
  if (!isOn(decision)) return rows;

  const { severities, noAutofix } = standing.plan.settings;
  return [
    ...rows,
    decision.typeAware && !standing.hasTypes && ["types", `off: ${whyNoTypes(standing)}`],
    decision.layout && !standing.format && ["layout", `off: ${whyNoLayout(standing)}`],
    severities[decision.category] !== "error" && ["categories", `sets ${decision.category} to ${severities[decision.category]}`],
    noAutofix.some(name => name === ruleId || name === decision.replaces) && ["noAutofix", "the rule reports, and never fixes"],
  ].filter(row => Array.isArray(row));
}

export function explainRule(ruleId: string, subject: Subject): string[] {
  const { config, matching, standing } = subject;
  const { description, url } = ruleIn(config, ruleId)?.meta?.docs ?? {};
  const setters = matching.filter(({ rules }) => rules?.[ruleId] !== undefined);
  const overrides = standing
    ? overridesOn(standing, standing.plan.stacks).filter(override => override.ruleId === ruleId || twinIn(standing, override.ruleId) === ruleId)
    : [];
  const twin = severityOf(config.rules?.[ruleId]) === 0 && standing ? twinIn(standing, ruleId) : undefined;
  return [
    "",
    printable(`${ruleId}: ${describeEntry(config.rules?.[ruleId])}`),
    ...[description, url].filter(text => typeof text === "string").map(text => `  ${printable(text)}`),
    ...section("Why", standing ? defaultRows(ruleId, standing) : []),
    ...section("Set by (the last one wins)", setters.map(({ label, rules }) => [label, originOf(label), describeEntry(rules?.[ruleId])])),
    ...twin === undefined ? section("Overrides", overrides.map(toRow)) : explainRule(twin, subject),
  ];
}
