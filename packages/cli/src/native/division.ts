import { isDeepStrictEqual } from "node:util";
import { isOn, prefixOf } from "@linted/core";
import type { Linter } from "eslint";
import { type Owner, wantsTypes } from "../engine/subjects.js";
import { type ResolvedConfig, ruleIn, severityOf } from "../reasoning/rules.js";
import { SCREENS, TYPED_RULES } from "./rules.js";

/** The plugins whose rules ask for types only if they are marked as type-aware. */
const FRANK_ABOUT_TYPES = new Set(["", "@stylistic", "@typescript-eslint", "jest", "linted-js", "linted-policy"]);

export interface Setting {
  readonly severity: Linter.Severity;
  readonly options: readonly unknown[];
}

/** Who runs each rule of a config. */
export interface Division {
  readonly config: ResolvedConfig;
  readonly screened: ReadonlyMap<string, Setting>;
  readonly typed: ReadonlyMap<string, Setting>;
  /** The rules that only ESLint can run. */
  readonly rest: ReadonlySet<string>;
  readonly restNeedsTypes: boolean;
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** ESLint fills in a rule's own defaults when it resolves a config in full. */
function over(base: unknown, own: unknown): unknown {
  if (!isPlainObject(base) || !isPlainObject(own)) return own ?? base;
  return Object.fromEntries(Object.keys({ ...base, ...own }).map(key => [key, over(base[key], own[key])]));
}

/** Our options for a rule, unless the config has changed them. */
function defaultOptions(ruleId: string, config: ResolvedConfig, { plan, stack }: Owner): readonly unknown[] | undefined {
  const decision = stack.layers.map(({ rules }) => rules[ruleId]).find(isOn);
  if (!decision) return undefined;
  const ours = decision.options(plan.formatting.format);
  const given = [config.rules?.[ruleId]].flat().slice(1);
  if (isDeepStrictEqual(given, ours)) return ours;
  const builtIn = ruleIn(config, ruleId)?.meta?.defaultOptions ?? [];
  const expected = Array.from({ length: Math.max(ours.length, builtIn.length) }, (_, index) => over(builtIn[index], ours[index]));
  return isDeepStrictEqual(given, expected) ? ours : undefined;
}

function mayNeedTypes(ruleId: string, { stack }: Owner): boolean {
  const decisions = stack.layers.flatMap(({ rules }) => rules[ruleId] ?? []);
  const isKnown = prefixOf(ruleId) === "" || (decisions.length > 0 && FRANK_ABOUT_TYPES.has(prefixOf(ruleId)));
  return !isKnown || decisions.some(({ typeAware }) => typeAware);
}

/** Whether the file is read as our own parsers read it, which is what the native tools are tested against. */
function hasOwnReading({ languageOptions = {} }: ResolvedConfig): boolean {
  const { parser, ecmaVersion, parserOptions } = languageOptions as Linter.LanguageOptions;
  const hasOwnPrograms = [parserOptions?.programs].flat().every(program => typeof program !== "object");
  return (parser?.meta?.name?.startsWith("linted") ?? false) && hasOwnPrograms && !(Number(ecmaVersion) < 2025);
}

export function divide(config: ResolvedConfig, owner: Owner, runsWarnings: boolean): Division | undefined {
  if (!hasOwnReading(config)) return undefined;
  const screened = new Map<string, Setting>();
  const typed = new Map<string, Setting>();
  const rest = new Set<string>();
  for (const [ruleId, entry] of Object.entries(config.rules ?? {})) {
    const severity = severityOf(entry);
    if (severity < (runsWarnings ? 1 : 2)) continue;
    const share = SCREENS.has(ruleId) ? screened : TYPED_RULES.has(ruleId) && wantsTypes(config) && typed;
    const options = share ? defaultOptions(ruleId, config, owner) : undefined;
    if (share && options) share.set(ruleId, { severity, options });
    else rest.add(ruleId);
  }
  return { config, screened, typed, rest, restNeedsTypes: [...rest].some(ruleId => mayNeedTypes(ruleId, owner)) };
}
