import type { Linter } from "eslint";
import type { Context } from "../context.js";
import { isOn } from "../decisions.js";
import { anchorMatcher } from "../globs/anchor.js";
import { toMatcher } from "../globs/file-set.js";
import type { Printer } from "../printer.js";
import { type Answer, recordInto } from "../project/answers.js";
import { printGuards } from "../safeguards/print-guard.js";
import type { OptionalScopes, Scope } from "../scope.js";
import { structureLayers } from "../structure/layers.js";
import { defaultDrafts, type Planning } from "./defaults.js";
import type { Draft } from "./drafts.js";
import { formattingOf } from "./formatting.js";
import { ignoreConfigs } from "./ignores.js";
import { overrideDrafts, sharedRuleDrafts } from "./overrides.js";
import { filesByScope } from "./scope-files.js";
import { type Stack, stackOn } from "./stacks.js";

/** The flat configs, with the reasoning behind them. */
export interface Plan extends Planning {
  /** Every scope of the factory, on or not, lowest precedence first. */
  readonly scopes: readonly Scope[];
  /** The scopes that are on. */
  readonly stacks: readonly Stack[];
  /** The optional scopes that the options turn neither on nor off. */
  readonly offeredScopes?: OptionalScopes;
  readonly printer?: Printer;
  readonly configs: Linter.Config[];
}

function stacksOf(
  scopes: readonly Scope[],
  context: Context,
  ignores: readonly Linter.Config[],
  printer?: Printer,
): Stack[] {
  const byScope = filesByScope(scopes, context).filter(({ matched }) => matched.length > 0);
  const loans = scopes.map((scope) => {
    const answers = new Set<Answer>();
    return { answers, layers: recordInto(answers, () => scope.lends?.(context) ?? {}) };
  });
  const structure = structureLayers(context, [...ignores, ...byScope.map(({ matched }) => toMatcher(matched))]);
  const guardOf = printGuards(scopes, context);
  return byScope.map((scopeFiles) => {
    const { scope } = scopeFiles;
    const answers = new Set(loans.flatMap((loan) => (loan.layers[scope.name] ? [...loan.answers] : [])));
    const borrowed = loans.flatMap(({ layers }) => layers[scope.name] ?? []);
    const added = [...borrowed, ...structure, ...(printer?.layersFor(scope, context, guardOf(scope)) ?? [])];
    return { ...recordInto(answers, () => stackOn(scopeFiles, context, added)), answers };
  });
}

function toConfigs(stack: Stack, drafts: readonly Draft[]): Linter.Config[] {
  return drafts
    .filter(({ files }) => files.length > 0)
    .map(({ purpose, files, config }) => ({
      name: `linted/${stack.scope.name}/${purpose}`,
      ...toMatcher(files),
      ...config,
    }));
}

/** Turns scopes into flat configs. It is pure: all that it knows of the disk is in the context. */
export function planConfigs(scopes: readonly Scope[], context: Context, printer?: Printer): Plan {
  const ignores = ignoreConfigs(scopes, context);
  const stacks = stacksOf(scopes, context, ignores, printer);
  const decided = stacks.flatMap((stack) => stack.layers).flatMap((layer) => Object.entries(layer.rules));
  const planning: Planning = {
    ...context,
    formatting: formattingOf(context, stacks),
    enabledSomewhere: new Set(decided.filter(([, decision]) => isOn(decision)).map(([ruleId]) => ruleId)),
  };
  const ofScopes = [
    ...stacks.flatMap((stack) => toConfigs(stack, defaultDrafts(stack, planning))),
    ...stacks.flatMap((stack) => toConfigs(stack, sharedRuleDrafts(stack, scopes, planning))),
    ...stacks.flatMap((stack) => toConfigs(stack, overrideDrafts(stack, scopes, planning))),
  ];
  const { basePath, relativePaths } = context.project;
  const anchored = relativePaths ? ofScopes.map((config) => anchorMatcher(config, relativePaths)) : ofScopes;
  const configs = [...ignores, ...anchored];
  return {
    ...planning,
    scopes,
    stacks,
    printer,
    configs: basePath === undefined ? configs : configs.map((config) => ({ basePath, ...config })),
  };
}
