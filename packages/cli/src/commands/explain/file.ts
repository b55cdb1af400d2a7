import { awaitsPreset, chainOf, isOn, type Settings, type Stack } from "@linted/core";
import { counted } from "../../io/terminal.js";
import { type ResolvedConfig, severityOf } from "../../config/rules.js";
import type { Standing } from "../../config/file-plan.js";
import type { Labelled } from "./config-list.js";
import { overridesOn, toRow } from "./overrides.js";
import { describeValue, section } from "./wording.js";

/** A file that is linted, with all that is known of it. */
export interface Subject {
  readonly config: ResolvedConfig;
  /** The config objects that match it, in order. */
  readonly matching: readonly Labelled[];
  readonly standing?: Standing;
}

function roleOf(stack: Stack, { winner, reached }: Standing): string {
  if (stack === winner) return "wins: it picks the parser, and its override applies";
  return reached.includes(stack) ? "matches, and gives its defaults only" : "matches, but a higher scope reads the file as another language";
}

function scopeRows(standing: Standing): string[][] {
  return standing.matched.map((stack) => {
    const bases = chainOf(stack.scope).slice(0, -1).map(({ name }) => name);
    return [stack.scope.name, `${roleOf(stack, standing)}${bases.length > 0 ? ` (extends ${bases.join(", ")})` : ""}`];
  });
}

function layerRows({ layers, plan }: Standing): string[][] {
  return [...new Map(layers.map(({ owner, purpose, rules }) => {
    const on = Object.values(rules).filter(each => isOn(each) && !awaitsPreset(each, plan.settings)).length;
    const off = Object.keys(rules).length - on;
    return [`${owner}/${purpose}`, on + off === 0 ? "set-up" : `${on} on, ${off} off`];
  }))];
}

export function whyNoLayout({ plan }: Standing): string {
  if (plan.settings.format === false) return "`format` is false";
  return `the project uses ${[...new Set(plan.project.formatters.map(({ name }) => name))].join(" and ")}, and \`format\` is not given`;
}

export function whyNoTypes({ plan }: Standing): string {
  return plan.settings.typeAware ? "files of this type have none" : "`typeAware` is false";
}

function factRows(standing: Standing): string[][] {
  const { format, hasTypes, plan } = standing;
  const origin = format === plan.formatting.format ? "" : ", with the indent from .editorconfig";
  return [
    ["types", hasTypes ? "type-aware rules run" : `off: ${whyNoTypes(standing)}`],
    ["layout", format ? `${describeValue(format)}${origin}` : `off: ${whyNoLayout(standing)}`],
  ];
}

/** The policy keys that are in use. */
function policyRows(settings: Settings): string[][] {
  const { severities, noAutofix, presets, boundaries, structure } = settings;
  const categories = Object.fromEntries(Object.entries(severities).filter(([, severity]) => severity !== "error"));
  return Object.entries({ categories, noAutofix, presets: [...presets], boundaries, structure })
    .filter(([, value]) => Object.keys(value ?? {}).length > 0)
    .map(([key, value]) => [key, describeValue(value)]);
}

function standingSections(standing: Standing): string[] {
  const inherited = new Set(standing.matched.flatMap(({ scope }) => chainOf(scope)).map(({ name }) => name));
  const related = standing.plan.stacks.filter(({ scope }) => inherited.has(scope.name));
  return [
    ...section("Scopes, lowest first", scopeRows(standing)),
    ...section("Layers", layerRows(standing)),
    ...section("Facts", factRows(standing)),
    ...section("Policy", policyRows(standing.plan.settings)),
    ...section("Overrides", overridesOn(standing, related).map(toRow)),
  ];
}

export function explainFile({ config, matching, standing }: Subject): string[] {
  const severities = Object.values(config.rules ?? {}).map(severityOf);
  const total = (severity: number): number => severities.filter(other => other === severity).length;
  const others = matching
    .filter(({ label }) => !label.startsWith("linted/"))
    .filter(({ plugins, rules, languageOptions, settings }) => plugins ?? rules ?? languageOptions ?? settings);
  return [
    ...standing ? standingSections(standing) : [],
    ...section("Other configs", others.map(({ label, rules }) => [label, rules ? `sets ${counted(Object.keys(rules).length, "rule")}` : "set-up"])),
    "",
    `Rules: ${total(2)} as errors, ${total(1)} as warnings. Add a rule's name to see where its setting comes from.`,
  ];
}
