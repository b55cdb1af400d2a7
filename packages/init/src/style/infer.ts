import { type FormatOptions, inFolder, type Plan } from "@linted/core";
import { sum } from "@linted/core/command";
import { DEFAULT_FORMAT, groupBy, mergedFormat, scopeFormat, sharedFormat } from "@linted/core/internal";
import { bestKeys } from "./best-keys.js";
import type { Evidence, Keys } from "./evidence.js";
import { familyOf, readsScripts } from "./sample.js";

export interface HouseStyle {
  /** The whole `format` option. It is empty where the defaults fit. */
  readonly format: FormatOptions;
  /** For each family of file types, the rules most of whose findings that option would end. */
  readonly ends: Readonly<Record<string, readonly string[]>>;
}

interface Language {
  readonly name: string;
  readonly isScript: boolean;
  readonly evidence: readonly Evidence[];
}

/** The language that gives the shared keys comes first: the one with the most script. */
function languagesIn(evidence: readonly Evidence[], { scopes }: Plan): Language[] {
  const groups = groupBy(evidence, ({ sample }) => sample.language);
  // Without any script, the team's keys for scripts still need a place.
  const firstScript = scopes.find(readsScripts);
  if (firstScript && ![...groups.keys()].some(readsScripts)) groups.set(firstScript, []);
  const sizeOf = (language: Language): number => sum(language.evidence, ({ sample }) => sample.text.length);
  return [...groups]
    .map(([scope, own]) => ({ name: scope.name, isScript: readsScripts(scope), evidence: own }))
    .sort((one, other) => Number(other.isScript) - Number(one.isScript) || sizeOf(other) - sizeOf(one));
}

/** The keys that have to be written over others. */
function differing({ unchecked = [], ...keys }: Keys, from: Keys): Keys {
  const changed = Object.entries(keys).filter(([key, value]) => value !== from[key as keyof Keys]);
  const added = unchecked.filter((aspect) => !from.unchecked?.includes(aspect));
  return { ...Object.fromEntries(changed), ...(added.length > 0 && { unchecked: added }) };
}

/** The indent that the files have without a key, if they all have the same. */
function unkeyedIndent(evidence: readonly Evidence[]): Keys["indent"] {
  const [first, ...others] = new Set(evidence.map(({ sample }) => sample.filePlan.format?.indent));
  return others.length === 0 ? first : undefined;
}

function followsEditorconfig({ sample: { filePlan } }: Evidence): boolean {
  return filePlan.plan.formatting.variants.some(
    (variant) => variant.isFromEditorconfig && variant.format === filePlan.format,
  );
}

function rulesEnded(plan: Plan, evidence: readonly Evidence[], from: Keys, to: Keys): [string, string[]][] {
  return [...groupBy(evidence, ({ sample }) => familyOf(sample.path, plan) ?? "")].map(([family, own]) => {
    const effects = own.flatMap(({ effectsOf }) => effectsOf(from, [to]).flat());
    const ended = [...groupBy(effects, ({ ruleId }) => ruleId)].filter(
      ([, ofRule]) => 2 * sum(ofRule, ({ after }) => after) < sum(ofRule, ({ before }) => before),
    );
    return [family, ended.map(([ruleId]) => ruleId)];
  });
}

/** The `format` that fits the evidence. The settled keys are those that the team has set for its scripts. */
export function inferStyle(plan: Plan, evidence: readonly Evidence[], settled: Keys): HouseStyle {
  const { format: option } = plan.settings;
  const written = typeof option === "object" ? option : {};
  // A shared indent would overrule .editorconfig in every language.
  const heedsEditorconfig = evidence.some(followsEditorconfig);
  const defaults: Keys = { ...DEFAULT_FORMAT, ...(heedsEditorconfig && { indent: undefined }) };

  let shared = sharedFormat(written);
  const ofLanguages: Record<string, Keys> = {};
  const ends: Record<string, string[]> = {};
  for (const [index, { name, isScript, evidence: own }] of languagesIn(evidence, plan).entries()) {
    const best = bestKeys(own, mergedFormat(shared, scopeFormat(written, name)), isScript ? settled : {});
    if (index === 0) shared = differing({ ...best, ...(heedsEditorconfig && { indent: shared.indent }) }, defaults);
    ofLanguages[name] = differing(best, {
      ...defaults,
      ...(heedsEditorconfig && { indent: unkeyedIndent(own) }),
      ...shared,
    });

    const before = mergedFormat(sharedFormat(written), scopeFormat(written, name));
    for (const [family, ruleIds] of rulesEnded(plan, own, before, best)) (ends[family] ??= []).push(...ruleIds);
  }

  const unsampled = plan.scopes
    .filter(({ name }) => !(name in ofLanguages))
    .map(({ name }) => [name, scopeFormat(written, name)] as const);
  const ofScopes = [...Object.entries(ofLanguages), ...unsampled].filter(([, keys]) => Object.keys(keys).length > 0);
  const keys = { ...shared, ...Object.fromEntries(ofScopes) };
  // Once `format` is given, it holds in the folders of other formatters too.
  const ignores =
    option === undefined
      ? plan.project.formatters.map(({ folder }) => inFolder(folder, "**"))
      : [written.ignores ?? []].flat();
  const needsIgnores = ignores.length > 0 && (option !== undefined || Object.keys(keys).length > 0);
  return { format: { ...keys, ...(needsIgnores && { ignores }) }, ends };
}
