import { isDeepStrictEqual } from "node:util";
import { isOn, prefixOf, type Screen } from "@linted/core";
import { groupBy, withoutBom } from "@linted/core/internal";
import type { Linter } from "eslint";
import { type Owner, type ResolvedFile, wantsTypes } from "../engine/resolved-files.js";
import { workingOn } from "../failure.js";
import { isObject } from "../io/source.js";
import { type ResolvedConfig, ruleIn, severityOf } from "../config/rules.js";
import { TSGOLINT_RULES } from "./rules.js";
import { screensFor } from "./scope-screens.js";

const INLINE_CONFIG = /\/\*\s*eslint\s(?<settings>[^]*?)\*\//gu;
const PLUGIN_RULE = /@?[\w-]+(?:\/[\w-]+)+/gu;

/** For each rule, its options. */
export type RuleOptions = ReadonlyMap<string, readonly unknown[]>;

/** Who runs each rule of a config. */
export interface RuleSplit {
  readonly config: ResolvedConfig;
  /** The rules that tsgolint runs. */
  readonly typed: RuleOptions;
  /** Whether one of those has options that are not ours, and that nothing has checked yet. */
  readonly hasUncheckedOptions: boolean;
  /** The rules that ESLint runs where their screen shows something. */
  readonly screened: RuleOptions;
  readonly screens: ReadonlyMap<string, Screen>;
  /** The rules that ESLint always runs. */
  readonly rest: readonly string[];
}

/** A file that the native tools can help with. */
export interface NativeFile extends ResolvedFile {
  readonly owner: Owner;
  readonly split: RuleSplit;
  /** The text without a byte-order mark, into which all ranges index. */
  readonly body: string;
  readonly hasInlineConfig: boolean;
  /** The rules that are left to ESLint, and for which it builds a TypeScript program. */
  readonly programRules: readonly string[];
}

/** ESLint fills in a rule's own defaults when it resolves a config in full. */
function over(base: unknown, own: unknown): unknown {
  if (!isObject(base) || !isObject(own)) return own ?? base;
  return Object.fromEntries(Object.keys({ ...base, ...own }).map((key) => [key, over(base[key], own[key])]));
}

function givenOptions(ruleId: string, config: ResolvedConfig): unknown[] {
  return [config.rules?.[ruleId]].flat().slice(1);
}

/** Our options for a rule, in any of the project's formats, unless the config has changed them. */
function defaultOptions(
  ruleId: string,
  config: ResolvedConfig,
  { plan, stack }: Owner,
): readonly unknown[] | undefined {
  const decision = stack.layers.map(({ rules }) => rules[ruleId]).find(isOn);
  if (!decision) return undefined;
  const given = givenOptions(ruleId, config);
  const { formatting } = plan;
  const candidates = [formatting, ...formatting.variants].map(({ format }) => decision.options(format));
  function withDefaults(ours: readonly unknown[]): unknown[] {
    const builtIn = ruleIn(config, ruleId)?.meta?.defaultOptions ?? [];
    const length = Math.max(ours.length, builtIn.length);
    return Array.from({ length }, (_, index) => over(builtIn[index], ours[index]));
  }
  return candidates.find((ours) => isDeepStrictEqual(given, ours) || isDeepStrictEqual(given, withDefaults(ours)));
}

/** Other people's rules need not say that they use types. */
function mayNeedProgram(ruleId: string, { plan }: Owner): boolean {
  if (prefixOf(ruleId) === "" || TSGOLINT_RULES.has(ruleId)) return false;
  const decisions = plan.stacks.flatMap(({ layers }) => layers).flatMap(({ rules }) => rules[ruleId] ?? []);
  return decisions.length === 0 || decisions.some(({ typeAware }) => typeAware);
}

/** Whether the file is read as our own parsers read it, which is what the native tools are tested against. */
function hasOwnParser({ languageOptions = {} }: ResolvedConfig): boolean {
  const { parser, ecmaVersion, parserOptions } = languageOptions as Linter.LanguageOptions;
  const hasOwnPrograms = [parserOptions?.programs].flat().every((program) => typeof program !== "object");
  return (parser?.meta?.name?.startsWith("linted") ?? false) && hasOwnPrograms && !(Number(ecmaVersion) < 2025);
}

export function splitRules(config: ResolvedConfig, owner: Owner, runsWarnings: boolean): RuleSplit {
  const typed = new Map<string, readonly unknown[]>();
  const screened = new Map<string, readonly unknown[]>();
  const screens = screensFor(owner, config);
  const rest: string[] = [];
  let hasUncheckedOptions = false;
  for (const [ruleId, entry] of Object.entries(config.rules ?? {})) {
    if (severityOf(entry) < (runsWarnings ? 1 : 2)) continue;
    const isTyped = TSGOLINT_RULES.has(ruleId) && wantsTypes(config);
    const ours = isTyped || screens.has(ruleId) ? defaultOptions(ruleId, config, owner) : undefined;
    hasUncheckedOptions ||= isTyped && !ours;
    if (isTyped) typed.set(ruleId, ours ?? givenOptions(ruleId, config));
    else if (ours) screened.set(ruleId, ours);
    else rest.push(ruleId);
  }
  return { config, typed, hasUncheckedOptions, screened, screens, rest };
}

/** The files that our own parsers and processors serve. */
export function nativeFilesAmong(resolved: readonly ResolvedFile[], runsWarnings: boolean): NativeFile[] {
  return [...groupBy(resolved, ({ config }) => config)].flatMap(([config, members]) => {
    const owner = members[0]?.owner;
    if (!owner || !hasOwnParser(config)) return [];
    const split = splitRules(config, owner, runsWarnings);
    const needingProgram = (ruleIds: readonly string[]): string[] =>
      ruleIds.filter((ruleId) => wantsTypes(config) && mayNeedProgram(ruleId, owner));
    const configured = needingProgram(split.rest);

    return members.map((resolvedFile) => {
      const body = withoutBom(resolvedFile.text);
      const inline = [...body.matchAll(INLINE_CONFIG)].map(({ groups }) => groups?.settings ?? "");
      const named = inline.flatMap((settings) => settings.match(PLUGIN_RULE) ?? []);
      const loaded = named.filter((ruleId) => prefixOf(ruleId) in (config.plugins ?? {}));
      const programRules = [...configured, ...needingProgram(loaded)];
      return { ...resolvedFile, owner, split, body, hasInlineConfig: inline.length > 0, programRules };
    });
  });
}

/** Components and the like are not. */
export function isScript({ path }: ResolvedFile): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/u.test(path);
}

/** Whether the scope's processor lets the rules see the file. */
export function isAdmitted({ path, text, config }: ResolvedFile): boolean {
  return workingOn(path, () => config.processor?.preprocess?.(text, path).length === 1);
}
