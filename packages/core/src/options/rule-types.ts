import type { RuleSetting, RuleSettings } from "./types.js";

type PrefixesOf<Id> = Id extends `${infer Prefix}/${string}` ? Prefix : never;

/** Lets the rules of the user's own plugins through, and no other id that the scope does not know. */
type OtherRule<Id extends string, Known, Bundled> = string extends Id
  ? unknown
  : Id extends keyof Known
    ? unknown
    : PrefixesOf<Id> extends PrefixesOf<keyof Bundled>
      ? { readonly notARuleOfThisScope: Id }
      : RuleSetting;

type KnownRules<Known> = {
  readonly [Id in keyof Known]?: Known[Id] extends readonly unknown[] ? RuleSetting<Known[Id]> : never;
};

/**
 * A `rules` object. `Known` has the options of each rule that the scope can run, `Bundled` those
 * of every scope, and `Named` is inferred: the ids that the user wrote.
 */
export type Rules<Known = unknown, Named extends string = never, Bundled = Known> = unknown extends Known
  ? RuleSettings
  : KnownRules<Known> & { readonly [Id in Named]?: OtherRule<Id, Known, Bundled> };
