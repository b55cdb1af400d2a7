import { chainOf, type Decision, isOn, prefixOf, type Scope } from "@linted/core";
import type { ESLint, Linter, Rule } from "eslint";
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

export function severityOf(entry: Linter.RuleEntry | undefined): Linter.Severity {
  const severity = Array.isArray(entry) ? entry[0] : (entry ?? 0);
  return typeof severity === "number" ? severity : ({ off: 0, warn: 1, error: 2 } as const)[severity];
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

/** The rules, and those that run in their place somewhere. */
export function withTwins(ruleIds: readonly string[], scopes: readonly Scope[]): Set<string> {
  const found = new Set(ruleIds);
  // A set's loop also visits what is added on the way, which finds the twin of a twin.
  for (const ruleId of found) {
    for (const [twin, decision] of allDecisions(scopes)) {
      if (isOn(decision) && decision.replaces === ruleId) found.add(twin);
    }
  }
  return found;
}

/** The names that a misspelt rule is compared with. */
export function knownRules(scopes: readonly Scope[], configs: readonly ResolvedConfig[]): string[] {
  const ofPlugins = configs
    .flatMap(({ plugins = {} }) => Object.entries(plugins))
    .flatMap(([prefix, { rules = {} }]) => Object.keys(rules).map((name) => `${prefix}/${name}`));
  return [...new Set([...allDecisions(scopes).map(([ruleId]) => ruleId), ...ofPlugins])];
}
