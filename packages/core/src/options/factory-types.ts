import type { Linter } from "eslint";
import type { Scope } from "../scope.js";
import type { Rules } from "./rule-types.js";
import type { Globs, ProjectOptions } from "./types.js";

type RulesOf<Each> = Each extends Scope<string, infer Known> ? Known : never;

type RulesOfAll<Scopes> = Scopes extends readonly [infer First, ...infer Rest] ? RulesOf<First> & RulesOfAll<Rest> : unknown;

export interface ScopeOptions<ScopeRules = Rules> {
  /** Replaces the scope's default globs. */
  readonly files?: Globs;
  /** Files that this scope leaves to the others. */
  readonly ignores?: Globs;
  /** For the files whose highest scope this is. */
  readonly rules?: ScopeRules;
}

interface SharedOptions<SharedRules> extends ProjectOptions {
  /** Added to `.gitignore` and the generated-file defaults. */
  readonly ignores?: Globs;
  /** For every scope that can run the rule. */
  readonly rules?: SharedRules;
}

export type Options<Scopes extends readonly Scope[], Named extends string = never> = SharedOptions<Rules<RulesOfAll<Scopes>, Named>> & {
  readonly [Each in Scopes[number] as Each["name"]]?: Globs | ScopeOptions<Rules<RulesOf<Each>, Named, RulesOfAll<Scopes>>> | boolean;
};

export type Overrides<Scopes extends readonly Scope[], Named extends string = never> = {
  readonly [Each in Scopes[number] as `override${Capitalize<Each["name"]>}`]?: Rules<RulesOf<Each>, Named, RulesOfAll<Scopes>>;
};

export interface Factory<Scopes extends readonly Scope[] = readonly Scope[]> {
  <Named extends string = never>(options?: Options<Scopes, Named>, overrides?: Overrides<Scopes, Named>): Linter.Config[];
  /** Lints only the scopes that the options name, or all if they name none. */
  new <Named extends string = never>(options?: Options<Scopes, Named>, overrides?: Overrides<Scopes, Named>): { readonly configs: Linter.Config[] };
}

export type LanguageOptions<Known = unknown, Named extends string = never> = ProjectOptions & ScopeOptions<Rules<Known, Named>>;

export type LanguageFactory<Known = unknown> = <Named extends string = never>(options?: LanguageOptions<Known, Named>) => Linter.Config[];
