import type { Context } from "../context.js";
import { type Decisions, isOn } from "../decisions.js";
import { decisionsIn, type Edition, keptIn } from "../editions.js";
import type { Exemption } from "../exemptions/exemption.js";
import { difference, type FileSet, intersection, matching, union } from "../globs/file-set.js";
import { inAnyCase } from "../globs/letter-case.js";
import { runnableOn } from "../loading/borrowed-rules.js";
import { lazy } from "../memoize.js";
import type { Answer } from "../project/answers.js";
import { chainOf, inherited, type Layer, type Plugins, type Scope } from "../scope.js";
import type { ScopeFiles } from "./scope-files.js";

/** A layer with the files that it applies to. */
export interface PlacedLayer extends Omit<Layer, "files" | "ignores"> {
  /** The name of the scope that defines the layer. */
  readonly owner: string;
  readonly files: FileSet;
  /** Whether it applies to every file of the scope. */
  readonly isWhole: boolean;
  readonly rules: Decisions;
}

/** A scope's files, with the layers that the scope and its `extends` chain put on them. */
export interface Stack extends ScopeFiles {
  readonly edition: Edition;
  readonly layers: readonly PlacedLayer[];
  /** The last word on each rule, preferring layers that cover the whole scope. */
  readonly decisions: Decisions;
  /** The files on which type-aware rules run. */
  readonly typed: FileSet;
  /** What the disk was asked while its layers and safeguards were made. All of its verdicts rest on that. */
  readonly answers: Set<Answer>;
}

export const DEFAULTS_PURPOSE = "rules";

function placerIn(context: Context): (layer: Layer, owner: string, area: FileSet) => PlacedLayer {
  return ({ files, ignores, rules = {}, ...layer }, owner, area) => {
    // A compiler takes no extension in capitals.
    const matches = (globs: readonly string[]): FileSet =>
      layer.surveyTypes ? matching(globs) : inAnyCase(matching(globs), context);
    const narrowed = difference(files ? intersection(area, matches(files)) : area, matches(ignores ?? []));
    return { ...layer, owner, rules, files: narrowed, isWhole: files === undefined && ignores === undefined };
  };
}

function layersOf(scope: Scope, context: Context): Layer[] {
  return [{ purpose: DEFAULTS_PURPOSE, rules: scope.defaults }, ...(scope.layers?.(context) ?? [])];
}

/** The scopes whose rules run in a scope's files: its `extends` chain, then those that add to it. */
export function contributorsTo({ scope, addOns }: ScopeFiles): Scope[] {
  return [...chainOf(scope), ...addOns.map((addOn) => addOn.scope)];
}

export function pluginsOf(scopeFiles: ScopeFiles): Plugins {
  return Object.fromEntries(contributorsTo(scopeFiles).flatMap(({ plugins }) => Object.entries(plugins)));
}

export function exemptionsOf(stack: Stack): Exemption[] {
  const ofScopes = contributorsTo(stack).flatMap((scope) => scope.exemptions?.() ?? []);
  const ofLayers = stack.layers.flatMap((layer) => layer.exemptions ?? []);
  return keptIn(stack.edition, [...new Set([...ofScopes, ...ofLayers])]);
}

/** The added layers come from outside the scope's chain, and follow its own. */
export function stackOn(scopeFiles: ScopeFiles, context: Context, added: readonly Layer[]): Omit<Stack, "answers"> {
  const { scope, reached, embedded, addOns } = scopeFiles;
  const { edition } = context.settings;
  const place = placerIn(context);
  const runnable = runnableOn(pluginsOf(scopeFiles), context.project);
  const ownLayers = chainOf(scope).flatMap((link) =>
    layersOf(link, context).map((layer) => place(layer, link.name, reached)),
  );
  const addOnLayers = addOns.flatMap((addOn) =>
    layersOf(addOn.scope, context).map((layer) => place(layer, addOn.scope.name, intersection(addOn.files, reached))),
  );
  const guestLayers = embedded.flatMap(({ host, blocks, layers }) =>
    layers.map((layer) => ({ ...place(layer, host.name, intersection(blocks, reached)), isWhole: false })),
  );
  const wholeFiles = lazy(() => difference(reached, ...embedded.map(({ blocks }) => blocks)));
  const addedLayers = keptIn(edition, added).map((layer) =>
    place(layer, scope.name, layer.surveyTypes ? wholeFiles() : reached),
  );
  const layers = keptIn(edition, [...ownLayers, ...addOnLayers, ...addedLayers, ...guestLayers])
    .filter((layer) => layer.files.length > 0)
    .map((layer) => ({ ...layer, rules: runnable(decisionsIn(edition, layer.rules)) }));

  const onInPart = layers
    .filter((layer) => !layer.isWhole)
    .flatMap((layer) => Object.entries(layer.rules))
    .filter(([, decision]) => isOn(decision));
  const whole: Decisions = Object.fromEntries(
    layers.filter((layer) => layer.isWhole).flatMap((layer) => Object.entries(layer.rules)),
  );
  const typedByLayers = layers.filter((layer) => layer.surveyTypes).map((layer) => layer.files);
  return {
    ...scopeFiles,
    edition,
    layers,
    decisions: { ...whole, ...Object.fromEntries(onInPart.filter(([ruleId]) => !isOn(whole[ruleId]))) },
    typed: context.settings.typeAware ? union(matching(inherited(scope, "typedFiles") ?? []), ...typedByLayers) : [],
  };
}
