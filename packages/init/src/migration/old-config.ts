import type { Linter } from "eslint";
import type { Code } from "../text/source.js";

/** A severity, and the options that follow it. */
export type Setting = readonly [Linter.StringSeverity, ...unknown[]];

export type Settings = Readonly<Record<string, Setting>>;

/** As in a flat config: a file must match one item, and every glob of an item that is a list. */
export type Files = readonly (string | readonly string[])[];

/** The files that a part of a config is for. Its globs start at the project's root. */
export interface Reach {
  readonly files?: Files;
  readonly ignores?: readonly string[];
}

/** A config object that the team wrote. */
export interface Block extends Reach {
  readonly rules: Readonly<Record<string, Code | Setting>>;
  /** What else goes into the new object, such as `plugins` and `languageOptions`. */
  readonly fields?: Readonly<Record<string, unknown>>;
  /** The globals of its `env`, of which few are used. */
  readonly envGlobals?: Readonly<Record<string, unknown>>;
  readonly comment?: string;
  readonly ruleComments?: Readonly<Record<string, string | undefined>>;
}

/** Code that stays as it is. The team's follows linted, and that of a framework or a plugin comes before. */
export interface Reference extends Reach {
  readonly isTeams: boolean;
  readonly content: Readonly<Record<string, unknown>>;
  readonly comment?: string;
}

export interface Import {
  /** What stands between `import` and `from`. */
  readonly name: string;
  readonly packageName: string;
}

/** Something that the new config lacks. */
export interface Omission {
  readonly what: string;
  readonly why: string;
}

/** Files for which a config resolves alike. */
export interface Kind {
  readonly files: readonly string[];
  readonly rules: Settings;
  /** What the team's own objects say for these files. */
  readonly own?: Settings;
  readonly prefixes?: readonly string[];
}

/** What the team wrote in its old configs, whatever their format was. */
export interface OldConfig {
  /** The files that can go afterwards, from the project's root. */
  readonly sources: readonly string[];
  readonly ignores: readonly string[];
  readonly entries: readonly (Block | Reference)[];
  /** The published presets that linted replaces. */
  readonly presets: readonly string[];
  readonly omissions: readonly Omission[];
  /** What the references need, beyond the imports of a flat config. */
  readonly imports?: readonly Import[];
  /** The packages that the references load by a short name. */
  readonly uses?: readonly string[];
  /** How the old tool resolved it, where that tool can be asked. */
  readonly kinds?: readonly Kind[];
}

const SEVERITIES = new Map<unknown, Linter.StringSeverity>([
  ...[0, "0", "off", "allow"].map((name) => [name, "off"] as const),
  ...[1, "1", "warn"].map((name) => [name, "warn"] as const),
  ...[2, "2", "error", "deny"].map((name) => [name, "error"] as const),
]);

/** Nothing, where the value has no severity. */
export function toSetting(value: unknown): Setting | undefined {
  const [level, ...options] = Array.isArray(value) ? (value as unknown[]) : [value];
  const severity = SEVERITIES.get(typeof level === "string" ? level.toLowerCase() : level);
  return severity && [severity, ...options];
}

export function isOff(setting: Code | Setting | undefined): boolean {
  return setting === undefined || (Array.isArray(setting) && setting[0] === "off");
}

export function isBlock(entry: Block | Reference): entry is Block {
  return "rules" in entry;
}

export function rulesOnIn(kinds: readonly Kind[]): string[] {
  return [...new Set(kinds.flatMap(({ rules }) => Object.keys(rules).filter((ruleId) => !isOff(rules[ruleId]))))];
}

export function joined(configs: readonly OldConfig[]): OldConfig {
  return {
    sources: [...new Set(configs.flatMap(({ sources }) => sources))],
    ignores: [...new Set(configs.flatMap(({ ignores }) => ignores).toReversed())].reverse(),
    entries: configs.flatMap(({ entries }) => entries),
    presets: [...new Set(configs.flatMap(({ presets }) => presets))],
    omissions: configs.flatMap(({ omissions }) => omissions),
    imports: configs.flatMap(({ imports = [] }) => imports),
    uses: configs.flatMap(({ uses = [] }) => uses),
    kinds: configs.findLast(({ kinds }) => kinds)?.kinds,
  };
}
