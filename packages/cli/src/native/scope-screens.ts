import { isDeepStrictEqual } from "node:util";
import { type ComparedPlugin, prefixOf, type Screen, type Stack } from "@linted/core";
import { contributorsTo } from "@linted/core/internal";
import type { ResolvedConfig } from "../config/rules.js";
import type { Owner } from "../engine/resolved-files.js";
import { SCREENS } from "./rules.js";

/** By prefix, the plugins that a stack's scopes have compared with their screens. */
export function comparedIn(stack: Stack): Record<string, ComparedPlugin> {
  const entries = contributorsTo(stack).flatMap(({ screening }) => Object.entries(screening?.compared ?? {}));
  return Object.fromEntries(entries);
}

function isSetByUser(setting: string, { layers }: Stack, { settings = {} }: ResolvedConfig): boolean {
  const ours = [undefined, ...layers.map((layer) => layer.settings?.[setting])];
  return !ours.some((value) => isDeepStrictEqual(value, settings[setting]));
}

/** The screens that hold for the files of a config: the command's own, and those that their scopes bring. */
export function screensFor({ plan, stack }: Owner, config: ResolvedConfig): ReadonlyMap<string, Screen> {
  const retuned = Object.entries(comparedIn(stack))
    .filter(([, { setting }]) => setting !== undefined && isSetByUser(setting, stack, config))
    .map(([prefix]) => prefix);
  const brought = contributorsTo(stack)
    .flatMap(({ screening }) => Object.entries(screening?.screens ?? {}))
    .filter(([ruleId, { holdsFor }]) => !retuned.includes(prefixOf(ruleId)) && (holdsFor?.(plan.settings) ?? true));
  return new Map([...SCREENS, ...brought]);
}
