import { prefixOf } from "@linted/core";
import { type ResolvedConfig, severityOf } from "@linted/core/command";
import { groupBy, withoutBom } from "@linted/core/internal";
import type { Linter } from "eslint";
import { type Owner, type ResolvedFile, wantsTypes } from "../job/resolved-files.js";
import { TSGOLINT_RULES } from "./rules.js";

const INLINE_CONFIG = /\/\*\s*eslint\s(?<settings>[^]*?)\*\//gu;
const PLUGIN_RULE = /@?[\w-]+(?:\/[\w-]+)+/gu;

/** For each rule, its options. */
export type RuleOptions = ReadonlyMap<string, readonly unknown[]>;

/** A file whose type-aware rules go to tsgolint. */
export interface NativeFile extends ResolvedFile {
  readonly owner: Owner;
  /** The text without a byte-order mark, into which all ranges index. */
  readonly body: string;
  readonly hasInlineConfig: boolean;
  /** The rules of its config that tsgolint runs. */
  readonly typedRules: RuleOptions;
  /** The rules that are left to ESLint, and for which it builds a TypeScript program. */
  readonly programRules: readonly string[];
}

/** Other people's rules need not say that they use types. */
function mayNeedProgram(ruleId: string, { plan }: Owner): boolean {
  if (prefixOf(ruleId) === "" || TSGOLINT_RULES.has(ruleId)) return false;
  const decisions = plan.stacks.flatMap(({ layers }) => layers).flatMap(({ rules }) => rules[ruleId] ?? []);
  return decisions.length === 0 || decisions.some(({ typeAware }) => typeAware);
}

/** Only our own parsers and programs are known to see the types that tsgolint is given. */
function hasOwnTypes(config: ResolvedConfig): boolean {
  const { parser, parserOptions } = (config.languageOptions ?? {}) as Linter.LanguageOptions;
  const hasOwnPrograms = [parserOptions?.programs].flat().every((program) => typeof program !== "object");
  return wantsTypes(config) && hasOwnPrograms && (parser?.meta?.name?.startsWith("linted") ?? false);
}

/** The files that get their types from our own parsers, under our own processors. */
export function nativeFilesAmong(resolved: readonly ResolvedFile[], runsWarnings: boolean): NativeFile[] {
  return [...groupBy(resolved, ({ config }) => config)].flatMap(([config, members]) => {
    const owner = members[0]?.owner;
    if (!owner || !hasOwnTypes(config)) return [];
    const running = Object.entries(config.rules ?? {}).filter(
      ([, entry]) => severityOf(entry) >= (runsWarnings ? 1 : 2),
    );
    const typedRules = new Map(
      running
        .filter(([ruleId]) => TSGOLINT_RULES.has(ruleId))
        .map(([ruleId, entry]) => [ruleId, [entry].flat().slice(1)]),
    );
    const isForProgram = (ruleId: string): boolean =>
      prefixOf(ruleId) in (config.plugins ?? {}) && mayNeedProgram(ruleId, owner);
    const configured = running.map(([ruleId]) => ruleId).filter(isForProgram);

    return members.map((resolvedFile) => {
      const body = withoutBom(resolvedFile.text);
      const inline = [...body.matchAll(INLINE_CONFIG)].map(({ groups }) => groups?.settings ?? "");
      const named = inline.flatMap((settings) => settings.match(PLUGIN_RULE) ?? []);
      const programRules = [...configured, ...named.filter(isForProgram)];
      return { ...resolvedFile, owner, body, hasInlineConfig: inline.length > 0, typedRules, programRules };
    });
  });
}

export function needsProgram({ programRules }: NativeFile): boolean {
  return programRules.length > 0;
}

/** Components and the like are not. */
export function isScript({ path }: ResolvedFile): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/u.test(path);
}
