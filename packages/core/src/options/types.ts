import type { Linter } from "eslint";
import type { Category } from "../decisions.js";
import type { Edition } from "../editions.js";
import type { Structure, StructureNode } from "../structure/option.js";
import type { FormatOptions } from "./format.js";

export const PRESETS = ["naming", "limits", "imports", "docs", "smells", "tailwind", "ai", "strictest"] as const;

export type Preset = (typeof PRESETS)[number];

export type Severity = Linter.StringSeverity;

export type RuleEntry<Options extends readonly unknown[] = unknown[]> =
  | Linter.RuleSeverity
  | readonly [Linter.RuleSeverity, ...Options];

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A schema's union of forms would forbid spreading the one that we use.
type DefaultOptions = any[];

/** An entry as ESLint takes it, or a function that makes one from linted's default. */
export type RuleSetting<Options extends readonly unknown[] = unknown[]> =
  | ((severity: Severity, options: DefaultOptions) => RuleEntry<Options>)
  | RuleEntry<Options>;

export type RuleSettings = Readonly<Record<string, RuleSetting | undefined>>;

export type Globs = string | readonly string[];

/** The options that hold for the whole project, whichever scopes lint it. */
export interface ProjectOptions<ScopeName extends string = never> {
  /** Which defaults to use. 1 by default, so that an upgrade brings no new findings. 2 finds more. */
  readonly edition?: Edition;
  /** The folder that globs start from. The folder of the config file, by default. */
  readonly root?: string;
  /** Whether to skip what `.gitignore` files list. On by default. */
  readonly gitignore?: boolean;
  /** Whether to run the rules that need types. On by default. */
  readonly typeAware?: boolean;
  /**
   * The layout to enforce. On by default, except where the project has another formatter.
   * `"prettier"` puts a printer, with the project's Prettier settings, in place of the layout rules.
   */
  readonly format?: FormatOptions<ScopeName> | "prettier" | boolean;
  /** For each glob, a JSON Schema: its path, its URL or the schema itself. */
  readonly schemas?: Readonly<Record<string, object | string>>;
  /** Whether to fetch the remote schemas that files name. Off by default. */
  readonly remoteSchemas?: boolean;
  /** The severity of each category of rules. `rules` and overrides still win. */
  readonly categories?: Readonly<Partial<Record<"all" | Category, Linter.RuleSeverity>>>;
  /** Rules that report, and never fix. */
  readonly noAutofix?: readonly string[];
  /** Team policies to add to the defaults. */
  readonly presets?: readonly Preset[];
  /** For each module, the only files that may import it. */
  readonly boundaries?: Readonly<Record<string, Globs>>;
  /** The folders and file names that may exist. */
  readonly structure?: Structure | readonly StructureNode[];
}

export interface ScopeSettings {
  /** The user's globs, if they replace the scope's own. */
  readonly files?: readonly string[];
  /** Globs that narrow the scope's own. */
  readonly within?: readonly string[];
  readonly ignores: readonly string[];
  readonly rules: RuleSettings;
}

/** The options once checked, with their defaults filled in. */
export interface Settings {
  readonly edition: Edition;
  readonly root?: string;
  readonly gitignore: boolean;
  readonly typeAware: boolean;
  /** `undefined` leaves the choice to the project's facts. */
  readonly format?: FormatOptions | "prettier" | false;
  readonly schemas: Readonly<Record<string, object | string>>;
  readonly remoteSchemas: boolean;
  readonly severities: Readonly<Record<Category, Severity>>;
  readonly noAutofix: readonly string[];
  /** With the presets that `ai` stands for. */
  readonly presets: ReadonlySet<Preset>;
  readonly boundaries: Readonly<Record<string, readonly string[]>>;
  readonly structure?: Structure;
  readonly ignores: readonly string[];
  readonly rules: RuleSettings;
  /** The scopes that are on, by name. */
  readonly scopes: ReadonlyMap<string, ScopeSettings>;
}
