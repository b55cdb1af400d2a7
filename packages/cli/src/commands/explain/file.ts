import { chainOf, type FullFormat, isOn, type Plan, type Settings, type Stack } from "@linted/core";
import { counted, type FilePlan, type ResolvedConfig, section, severityOf } from "@linted/core/command";
import { awaitsPreset, DEFAULT_FORMAT } from "@linted/core/internal";
import type { Labelled } from "./config-list.js";
import { overridesOn, toRow } from "./overrides.js";
import { describeValue } from "./wording.js";

/** A file that is linted, with all that is known of it. */
export interface Explained {
  readonly config: ResolvedConfig;
  /** The config objects that match it, in order. */
  readonly matching: readonly Labelled[];
  readonly filePlan?: FilePlan;
}

function roleOf(stack: Stack, { winner, reached }: FilePlan): string {
  if (stack === winner) return "wins: it picks the parser, and its override applies";
  return reached.includes(stack)
    ? "matches, and gives its defaults only"
    : "matches, but a higher scope reads the file as another language";
}

function scopeRows(filePlan: FilePlan): string[][] {
  return filePlan.matched.map((stack) => {
    const bases = chainOf(stack.scope)
      .slice(0, -1)
      .map(({ name }) => name);
    return [stack.scope.name, `${roleOf(stack, filePlan)}${bases.length > 0 ? ` (extends ${bases.join(", ")})` : ""}`];
  });
}

function layerRows({ layers, plan }: FilePlan): string[][] {
  return [
    ...new Map(
      layers.map(({ owner, purpose, rules }) => {
        const on = Object.values(rules).filter((each) => isOn(each) && !awaitsPreset(each, plan.settings)).length;
        const off = Object.keys(rules).length - on;
        return [`${owner}/${purpose}`, on + off === 0 ? "set-up" : `${on} on, ${off} off`];
      }),
    ),
  ];
}

export function whyNoLayout({ plan }: FilePlan): string {
  if (plan.printer) return `\`format\` is "prettier", so ${plan.printer.ruleId} prints the file`;
  if (plan.settings.format === false) return "`format` is false";
  if (typeof plan.settings.format === "object") return "`format.ignores` names it";
  const formatters = new Set(plan.project.formatters.map(({ name }) => name));
  return `the project uses ${[...formatters].join(" and ")}, and \`format\` is not given`;
}

export function whyNoTypes({ plan }: FilePlan): string {
  return plan.settings.typeAware ? "files of this type have none" : "`typeAware` is false";
}

/** The three main keys, and the others where they differ from the defaults. */
function describeLayout(format: FullFormat, { formatting }: Plan): string {
  const { indent, quotes, semi } = format;
  const changed = Object.entries(format).filter(([key, value]) => value !== DEFAULT_FORMAT[key as keyof FullFormat]);
  const variant = formatting.variants.find((each) => each.format === format);
  const origin = variant?.isFromEditorconfig ? ", with the indent from .editorconfig" : "";
  return describeValue({ indent, quotes, semi, ...Object.fromEntries(changed) }) + origin;
}

function factRows(filePlan: FilePlan): string[][] {
  const { format, hasTypes, plan } = filePlan;
  return [
    ["types", hasTypes ? "type-aware rules run" : `off: ${whyNoTypes(filePlan)}`],
    ["layout", format ? describeLayout(format, plan) : `${plan.printer ? "" : "off: "}${whyNoLayout(filePlan)}`],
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

function planSections(filePlan: FilePlan): string[] {
  const inherited = new Set(filePlan.matched.flatMap(({ scope }) => chainOf(scope)).map(({ name }) => name));
  const related = filePlan.plan.stacks.filter(({ scope }) => inherited.has(scope.name));
  return [
    ...section("Scopes, lowest first", scopeRows(filePlan)),
    ...section("Layers", layerRows(filePlan)),
    ...section("Facts", factRows(filePlan)),
    ...section("Policy", policyRows(filePlan.plan.settings)),
    ...section("Overrides", overridesOn(filePlan, related).map(toRow)),
  ];
}

export function explainFile({ config, matching, filePlan }: Explained): string[] {
  const severities = Object.values(config.rules ?? {}).map(severityOf);
  const total = (severity: number): number => severities.filter((other) => other === severity).length;
  const others = matching
    .filter(({ label }) => !label.startsWith("linted/"))
    .filter(({ plugins, rules, languageOptions, settings }) => plugins ?? rules ?? languageOptions ?? settings);
  return [
    ...(filePlan ? planSections(filePlan) : []),
    ...section(
      "Other configs",
      others.map(({ label, rules }) => [
        label,
        rules ? `sets ${counted(Object.keys(rules).length, "rule")}` : "set-up",
      ]),
    ),
    "",
    `Rules: ${total(2)} as errors, ${total(1)} as warnings. Add a rule's name to see where its setting comes from.`,
  ];
}
