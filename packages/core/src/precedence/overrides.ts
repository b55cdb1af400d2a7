import type { Linter } from "eslint";
import { isOn, prefixOf } from "../decisions.js";
import { difference, type FileSet, intersection } from "../globs/file-set.js";
import { verify } from "../options/checks.js";
import type { FullFormat } from "../options/format.js";
import { aRuleEntry } from "../options/schema.js";
import type { RuleSetting, RuleSettings } from "../options/types.js";
import { inherited, pluginsAlong, type Scope } from "../scope.js";
import { defaultEntry, type Planning } from "./defaults.js";
import { pluginsOf, type Stack } from "./stacks.js";
import { type Draft, ruleDrafts } from "./drafts.js";

/** Why a scope leaves one of the user's rules out. */
export type Obstacle = "needs-types" | "other-language";

function prefixesOf(scope: Scope): string[] {
  const own = Object.keys(pluginsAlong(scope));
  return inherited(scope, "language") === undefined ? ["", ...own] : own;
}

interface Request {
  readonly stack: Stack;
  /** Every scope of the factory, on or not. */
  readonly scopes: readonly Scope[];
  /** Whether the rule is in the project-wide `rules`, and so not aimed at this scope. */
  readonly isShared: boolean;
  readonly hasTypes: boolean;
}

export function obstacleTo(ruleId: string, { stack, scopes, isShared, hasTypes }: Request): Obstacle | undefined {
  const decision = stack.decisions[ruleId];
  if (decision?.typeAware && !hasTypes) return "needs-types";
  const prefix = prefixOf(ruleId);
  if (decision !== undefined || prefix in pluginsOf(stack) || prefixesOf(stack.scope).includes(prefix)) {
    return undefined;
  }
  if (prefix === "" || scopes.some((scope) => prefixesOf(scope).includes(prefix))) return "other-language";

  // The plugin is the user's own. Nearly all plugins are for scripts, so a shared rule goes to those.
  const readsScripts = (scope: Scope): boolean => prefixesOf(scope).includes("");
  return isShared && !readsScripts(stack.scope) && scopes.some(readsScripts) ? "other-language" : undefined;
}

/** The rule that runs in place of this one, which may have a twin of its own. */
export function twinOf(ruleId: string, stack: Stack, hasTypes: boolean): string | undefined {
  const twin = Object.entries(stack.decisions).findLast(
    ([, decision]) => isOn(decision) && decision.replaces === ruleId && (hasTypes || !decision.typeAware),
  )?.[0];
  return twin === undefined ? undefined : (twinOf(twin, stack, hasTypes) ?? twin);
}

function entryFor(
  ruleId: string,
  setting: RuleSetting,
  stack: Stack,
  planning: Planning,
  format: FullFormat,
): Linter.RuleEntry {
  if (typeof setting !== "function") return setting as Linter.RuleEntry;
  const decision = stack.decisions[ruleId];
  const [severity, ...options] = isOn(decision) ? defaultEntry(decision, format, planning.settings) : ["off" as const];
  const entry = setting(severity, options);
  verify(entry, aRuleEntry, `rules.${ruleId}()`);
  return entry as Linter.RuleEntry;
}

function filtered(rules: RuleSettings, request: Request, planning: Planning, format: FullFormat): Linter.RulesRecord {
  const { stack, hasTypes } = request;
  return Object.fromEntries(
    Object.entries(rules).flatMap(([ruleId, setting]): [string, Linter.RuleEntry][] => {
      if (setting === undefined || obstacleTo(ruleId, request)) return [];
      const twin = twinOf(ruleId, stack, hasTypes);
      // Whoever names both twins means each as written.
      if (twin === undefined || rules[twin] !== undefined) {
        return [[ruleId, entryFor(ruleId, setting, stack, planning, format)]];
      }
      return [
        [ruleId, "off"],
        [twin, entryFor(twin, setting, stack, planning, format)],
      ];
    }),
  );
}

function userDrafts(
  purpose: string,
  rules: RuleSettings,
  files: FileSet,
  request: Omit<Request, "hasTypes">,
  planning: Planning,
): Draft[] {
  const { stack } = request;
  const draftsFor = (name: string, area: FileSet, hasTypes: boolean): Draft[] =>
    ruleDrafts(name, area, planning.formatting, (format) =>
      filtered(rules, { ...request, hasTypes }, planning, format),
    );

  const dependsOnTypes = (ruleId: string): boolean =>
    stack.decisions[ruleId]?.typeAware ?? twinOf(ruleId, stack, true) !== twinOf(ruleId, stack, false);
  if (!Object.keys(rules).some(dependsOnTypes)) return draftsFor(purpose, files, false);
  return [
    ...draftsFor(purpose, difference(files, stack.typed), false),
    ...draftsFor(`${purpose}-types`, intersection(files, stack.typed), true),
  ];
}

/** The project-wide `rules`, as far as this scope can run them. */
export function sharedRuleDrafts(stack: Stack, scopes: readonly Scope[], planning: Planning): Draft[] {
  return userDrafts(
    "shared-rules",
    planning.settings.rules,
    stack.reached,
    { stack, scopes, isShared: true },
    planning,
  );
}

/** The scope's own `rules`, for the files whose highest scope it is. Then those of the scopes that add to it. */
export function overrideDrafts(stack: Stack, scopes: readonly Scope[], planning: Planning): Draft[] {
  const request = { stack, scopes, isShared: false };
  const ofAddOns = stack.addOns.flatMap(({ scope, own, files }) =>
    userDrafts(`override-${scope.name}`, own.rules, intersection(files, stack.won), request, planning),
  );
  return [...userDrafts("override", stack.own.rules, stack.won, request, planning), ...ofAddOns];
}
