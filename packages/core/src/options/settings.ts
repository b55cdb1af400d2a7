import type { Linter } from "eslint";
import { CATEGORIES, type Category } from "../decisions.js";
import { DEFAULT_EDITION } from "../editions.js";
import { chainOf, type OptionalScopes, type Scope } from "../scope.js";
import { isWholeStructure } from "../structure/option.js";
import { aBoolean, anyOf, isRecord, shape, verify } from "./checks.js";
import { projectFields, scopeFields, someGlobs, someRules } from "./schema.js";
import type { Globs, Preset, ProjectOptions, RuleSettings, ScopeSettings, Settings, Severity } from "./types.js";

interface ScopeObject {
  readonly files?: Globs;
  readonly ignores?: Globs;
  readonly rules?: RuleSettings;
}

type ScopeOption = Globs | ScopeObject | boolean | undefined;

type WholeOptions = Omit<ScopeObject, "files"> & ProjectOptions;

const AI_PRESETS: readonly Preset[] = ["naming", "limits", "imports", "smells"];

function toList(globs: Globs = []): readonly string[] {
  return typeof globs === "string" ? [globs] : globs;
}

export function toSeverity(severity: Linter.RuleSeverity): Severity {
  return typeof severity === "string" ? severity : (["off", "warn", "error"] as const)[severity];
}

function knownRulesOf(scopes: readonly Scope[]): ReadonlySet<string> {
  return new Set(scopes.flatMap(chainOf).flatMap((scope) => Object.keys(scope.defaults)));
}

function overrideKeyOf({ name }: Pick<Scope, "name">): string {
  return `override${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}

function scopeSettings(option: ScopeOption, override?: RuleSettings): ScopeSettings {
  const { files, ignores, rules }: ScopeObject = isRecord(option)
    ? option
    : { files: option === true ? undefined : (option as Globs | undefined) };
  return {
    files: files === undefined ? undefined : toList(files),
    ignores: toList(ignores),
    rules: { ...rules, ...override },
  };
}

function withDefaults(options: WholeOptions, scopes: Settings["scopes"]): Settings {
  const { categories = {}, presets = [], boundaries = {}, format, structure } = options;
  return {
    edition: options.edition ?? DEFAULT_EDITION,
    root: options.root,
    gitignore: options.gitignore ?? true,
    typeAware: options.typeAware ?? true,
    format: format === true ? {} : format,
    schemas: options.schemas ?? {},
    remoteSchemas: options.remoteSchemas ?? false,
    severities: Object.fromEntries(
      CATEGORIES.map((category) => [category, toSeverity(categories[category] ?? categories.all ?? "error")]),
    ) as Record<Category, Severity>,
    noAutofix: options.noAutofix ?? [],
    presets: new Set(presets.includes("ai") ? [...presets, ...AI_PRESETS] : presets),
    boundaries: Object.fromEntries(Object.entries(boundaries).map(([module, globs]) => [module, toList(globs)])),
    structure: structure === undefined || isWholeStructure(structure) ? structure : { structure },
    ignores: toList(options.ignores),
    rules: options.rules ?? {},
    scopes,
  };
}

interface FactoryCall {
  readonly options: unknown;
  readonly overrides: unknown;
  /** The constructor form, which lints only the scopes that it names. */
  readonly onlyNamed: boolean;
  /** The keys of the optional scopes, which may be there to say `false`. */
  readonly otherKeys: readonly string[];
}

/** Loads the optional scopes that the options turn on. */
export function namedAmong(optional: OptionalScopes, options: unknown): Scope[] {
  const given = isRecord(options) ? options : {};
  const named = Object.entries(optional).filter(([key]) => given[key] !== undefined && given[key] !== false);
  return named.map(([, { load }]) => load());
}

export function unmentionedAmong(optional: OptionalScopes, options: unknown): OptionalScopes {
  const given = isRecord(options) ? options : {};
  return Object.fromEntries(Object.entries(optional).filter(([key]) => given[key] === undefined));
}

/** Reads the options of a factory that has a key for each scope. */
export function readOptions(scopes: readonly Scope[], call: FactoryCall): Settings {
  const { options = {}, overrides = {}, onlyNamed, otherKeys } = call;
  const keys = [...scopes.map(({ name }) => name), ...otherKeys];
  const knownRules = knownRulesOf(scopes);
  const aScopeOption = anyOf(someGlobs, shape(scopeFields(knownRules)), aBoolean);
  verify(
    options,
    shape({
      ...Object.fromEntries(keys.map((key) => [key, aScopeOption])),
      ignores: someGlobs,
      rules: someRules(knownRules),
      ...projectFields(knownRules, keys),
    }),
    "",
  );
  verify(
    overrides,
    shape(Object.fromEntries(keys.map((name) => [overrideKeyOf({ name }), someRules(knownRules)]))),
    "overrides",
  );

  const optionOf = ({ name }: Scope): ScopeOption => (options as Record<string, ScopeOption>)[name];
  const overrideOf = (scope: Scope): RuleSettings | undefined =>
    (overrides as Record<string, RuleSettings>)[overrideKeyOf(scope)];
  const allowed = scopes.filter((scope) => optionOf(scope) !== false);
  const named = allowed.filter((scope) => optionOf(scope) !== undefined);
  const chosen = onlyNamed && named.length > 0 ? named : allowed;
  return withDefaults(
    options as WholeOptions,
    new Map(chosen.map((scope) => [scope.name, scopeSettings(optionOf(scope), overrideOf(scope))])),
  );
}

/** Reads the options of a language's own factory, where `files`, `ignores` and `rules` stand at the top. */
export function readLanguageOptions(scopes: readonly Scope[], options: unknown = {}): Settings {
  const knownRules = knownRulesOf(scopes);
  verify(options, shape({ ...scopeFields(knownRules), ...projectFields(knownRules) }), "");
  const { files, ignores, rules, ...projectOptions } = options as ProjectOptions & ScopeObject;
  const own = scopeSettings({ files, ignores, rules });

  // Given globs go to the highest scope. A lower one keeps those of them that its default globs match.
  const highest = scopes.at(-1);
  return withDefaults(
    projectOptions,
    new Map(
      scopes.map((scope) => [scope.name, scope === highest ? own : { ...own, files: undefined, within: own.files }]),
    ),
  );
}
