import type { ESLint, Linter, Rule } from "eslint";
import { type Decision, isOn, prefixOf } from "../decisions.js";
import { memoizeWeakly } from "../memoize.js";
import { chainOf, type Scope } from "../scope.js";
import { collectedPlans } from "./plans.js";

/** The config of one file, as ESLint resolves it. */
export interface ResolvedConfig extends Omit<Linter.Config, "language" | "processor"> {
  readonly language: unknown;
  readonly processor?: Linter.Processor;
}

export async function configOf(eslint: ESLint, file: string): Promise<ResolvedConfig | undefined> {
  const config: unknown = await eslint.calculateConfigForFile(file);
  return config as ResolvedConfig | undefined;
}

const isOurs = memoizeWeakly(({ meta }: Linter.Processor) => meta?.name?.startsWith("linted/") ?? false);

/** Whether a scope's safeguards skip or refuse a file for what is in it. */
export function isPassedOver(file: string, text: string, { processor }: ResolvedConfig): boolean {
  return processor !== undefined && isOurs(processor) && processor.preprocess?.(text, file).length === 0;
}

export function ruleIn({ plugins }: Pick<Linter.Config, "plugins">, ruleId: string): Rule.RuleModule | undefined {
  const prefix = prefixOf(ruleId);
  const rules = plugins?.[prefix || "@"]?.rules ?? {};
  const name = prefix === "" ? ruleId : ruleId.slice(prefix.length + 1);
  return name in rules && !(name in Object.prototype) ? rules[name] : undefined;
}

/** The ids under which the config's plugins offer its language. */
export function languageIdsOf({ plugins = {}, language }: ResolvedConfig): string[] {
  return Object.entries(plugins).flatMap(([prefix, { languages = {} }]) => {
    const names = Object.keys(languages).filter((name) => languages[name] === language);
    return names.map((name) => `${prefix}/${name}`);
  });
}

/** All that the scopes and the loaded configs have decided. A rule may come more than once. */
export function allDecisions(scopes: readonly Scope[]): [string, Decision][] {
  const layers = collectedPlans()
    .flatMap((plan) => plan.stacks)
    .flatMap((stack) => stack.layers);
  return [...scopes.flatMap(chainOf).map((scope) => scope.defaults), ...layers.map((layer) => layer.rules)].flatMap(
    (rules) => Object.entries(rules),
  );
}

export function layoutRulesOf(scopes: readonly Scope[]): Set<string> {
  return new Set(
    allDecisions(scopes).flatMap(([ruleId, decision]) => (isOn(decision) && decision.layout ? ruleId : [])),
  );
}

/** The names that a misspelt rule is compared with. */
export function knownRules(scopes: readonly Scope[], configs: readonly ResolvedConfig[]): string[] {
  const ofPlugins = configs
    .flatMap(({ plugins = {} }) => Object.entries(plugins))
    .flatMap(([prefix, { rules = {} }]) => Object.keys(rules).map((name) => `${prefix}/${name}`));
  return [...new Set([...allDecisions(scopes).map(([ruleId]) => ruleId), ...ofPlugins])];
}
