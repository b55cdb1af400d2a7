import type { Linter } from "eslint";
import type { OptionalScopes, Scope } from "../scope.js";
import type { Rules } from "./rule-types.js";
import type { Globs, ProjectOptions } from "./types.js";

type RulesOf<Each> = Each extends Scope<string, infer Known> ? Known : never;

type RulesOfAll<Scopes> = Scopes extends readonly [infer First, ...infer Rest]
  ? RulesOf<First> & RulesOfAll<Rest>
  : unknown;

/** Scopes whose names are not known would make every key of `format` the name of one. */
type NamesOf<Scopes extends readonly Scope[]> = string extends Scopes[number]["name"] ? never : Scopes[number]["name"];

export interface ScopeOptions<ScopeRules = Rules> {
  /** Replaces the scope's default globs. */
  readonly files?: Globs;
  /** Files that this scope leaves to the others. */
  readonly ignores?: Globs;
  /** For the files whose highest scope this is. */
  readonly rules?: ScopeRules;
}

interface SharedOptions<SharedRules, ScopeName extends string> extends ProjectOptions<ScopeName> {
  /** Added to `.gitignore` and the generated-file defaults. */
  readonly ignores?: Globs;
  /** For every scope that can run the rule. */
  readonly rules?: SharedRules;
}

export type NoScopes = Record<never, never>;

type LoadedOf<Optional extends OptionalScopes> = ReturnType<Optional[keyof Optional]["load"]>;

/** Outside its own key, an optional scope's prefixes may as well be those of the user's own plugins, in any version. */
type RulesFor<Each, Named extends string, Scopes> = Rules<RulesOf<Each>, Named, RulesOfAll<Scopes> & RulesOf<Each>>;

export type Options<
  Scopes extends readonly Scope[],
  Named extends string = never,
  Optional extends OptionalScopes = NoScopes,
> = SharedOptions<Rules<RulesOfAll<Scopes>, Named>, Extract<keyof Optional, string> | NamesOf<Scopes>> & {
  readonly [Each in LoadedOf<Optional> | Scopes[number] as Each["name"]]?:
    | Globs
    | ScopeOptions<RulesFor<Each, Named, Scopes>>
    | boolean;
};

export type Overrides<
  Scopes extends readonly Scope[],
  Named extends string = never,
  Optional extends OptionalScopes = NoScopes,
> = {
  readonly [Each in LoadedOf<Optional> | Scopes[number] as `override${Capitalize<Each["name"]>}`]?: RulesFor<
    Each,
    Named,
    Scopes
  >;
};

export interface Factory<
  Scopes extends readonly Scope[] = readonly Scope[],
  Optional extends OptionalScopes = NoScopes,
> {
  <Named extends string = never>(
    options?: Options<Scopes, Named, Optional>,
    overrides?: Overrides<Scopes, Named, Optional>,
  ): Linter.Config[];
  /** Lints only the scopes that the options name, or all but the optional ones if they name none. */
  new <Named extends string = never>(
    options?: Options<Scopes, Named, Optional>,
    overrides?: Overrides<Scopes, Named, Optional>,
  ): { readonly configs: Linter.Config[] };
}

export type LanguageOptions<Known = unknown, Named extends string = never> = ProjectOptions &
  ScopeOptions<Rules<Known, Named>>;

export type LanguageFactory<Known = unknown> = <Named extends string = never>(
  options?: LanguageOptions<Known, Named>,
) => Linter.Config[];
