import type { Linter } from "eslint";
import type { Scope } from "../scope.js";
import type { Globs, ProjectOptions, RuleSetting } from "./types.js";

type RuleOptionsOf<Of extends Scope> = NonNullable<Of["ruleOptions"]>;

type Together<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void ? All : never;

/** The rules whose options are known, and any other plugin's. */
export type Rules<Known> = Readonly<Record<string, AnyRuleSetting | undefined>> & {
  readonly [Id in keyof Known]?: Known[Id] extends readonly unknown[] ? RuleSetting<Known[Id]> : never;
};

type AnyRuleSetting = ((severity: Linter.StringSeverity, options: never) => unknown) | Linter.RuleSeverity | readonly [Linter.RuleSeverity, ...unknown[]];

export interface ScopeOptions<Known = unknown> {
  /** Replaces the scope's default globs. */
  readonly files?: Globs;
  /** Files that this scope leaves to the others. */
  readonly ignores?: Globs;
  /** For the files whose highest scope this is. */
  readonly rules?: Rules<Known>;
}

export type LanguageOptions<Known = unknown> = ProjectOptions & ScopeOptions<Known>;

interface SharedOptions<Known> extends ProjectOptions {
  /** Added to `.gitignore` and the generated-file defaults. */
  readonly ignores?: Globs;
  /** For every scope that can run the rule. */
  readonly rules?: Rules<Known>;
}

export type Options<Scopes extends readonly Scope[]> = SharedOptions<Together<RuleOptionsOf<Scopes[number]>>> & {
  readonly [Each in Scopes[number] as Each["name"]]?: Globs | ScopeOptions<RuleOptionsOf<Each>> | boolean;
};

export type Overrides<Scopes extends readonly Scope[]> = {
  readonly [Each in Scopes[number] as `override${Capitalize<Each["name"]>}`]?: Rules<RuleOptionsOf<Each>>;
};

export interface Factory<Scopes extends readonly Scope[] = readonly Scope[]> {
  (options?: Options<Scopes>, overrides?: Overrides<Scopes>): Linter.Config[];
  /** Lints only the scopes that the options name, or all if they name none. */
  new (options?: Options<Scopes>, overrides?: Overrides<Scopes>): { readonly configs: Linter.Config[] };
}

export type LanguageFactory<Known = unknown> = (options?: LanguageOptions<Known>) => Linter.Config[];
