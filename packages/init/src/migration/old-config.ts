import type { Linter } from "eslint";

/** A severity, and the options that follow it. */
export type Setting = readonly [Linter.StringSeverity, ...unknown[]];

/** As in a flat config: a file must match one item, and every glob of an item that is a list. */
export type Files = readonly (string | readonly string[])[];

/** Who wrote an entry: the team, the author of a shareable config, or that of a preset which linted covers. */
export type Author = "covered" | "shared" | "team";

/** One part of an old config, as data. Its globs start at the project's root. */
export interface Entry {
  readonly author: Author;
  readonly files?: Files;
  readonly ignores?: readonly string[];
  readonly rules: Readonly<Record<string, Setting>>;
  readonly globals?: Readonly<Record<string, unknown>>;
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly linterOptions?: Linter.LinterOptions;
}

/** Something that the new config lacks. */
export interface Omission {
  readonly what: string;
  readonly why: string;
}

/** What old configs say, whatever their format was. */
export interface OldConfig {
  /** Their names, from the project's root. */
  readonly sources: readonly string[];
  readonly ignores: readonly string[];
  readonly entries: readonly Entry[];
  readonly omissions: readonly Omission[];
  /** How `.js` files were read, if not as modules. */
  readonly sourceType?: "commonjs" | "script";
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

export function isOff([severity]: Setting): boolean {
  return severity === "off";
}

export function joined(configs: readonly OldConfig[]): OldConfig {
  return {
    sources: configs.flatMap(({ sources }) => sources),
    ignores: [...new Set(configs.flatMap(({ ignores }) => ignores).toReversed())].reverse(),
    entries: configs.flatMap(({ entries }) => entries),
    omissions: configs.flatMap(({ omissions }) => omissions),
    sourceType: configs.find(({ sourceType }) => sourceType)?.sourceType,
  };
}
