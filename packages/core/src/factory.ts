import { channel } from "node:diagnostics_channel";
import type { Linter } from "eslint";
import { callersOf } from "./loading/callers.js";
import { listOf, OptionError, verify } from "./options/checks.js";
import { aScope } from "./options/definition.js";
import type { Factory, LanguageFactory } from "./options/factory-types.js";
import { readLanguageOptions, readOptions } from "./options/settings.js";
import type { Settings } from "./options/types.js";
import { planConfigs } from "./precedence/plan.js";
import { readProject } from "./project/project.js";
import type { Scope } from "./scope.js";

/** The diagnostics channel that gets each `Plan`, so that a tool can see the reasoning behind a user's config. */
export const PLAN_CHANNEL = "linted:plan";

function build(scopes: readonly Scope[], settings: Settings, callers: readonly string[]): Linter.Config[] {
  const project = readProject(settings, callers);
  const plan = planConfigs(scopes, { project, settings });
  channel(PLAN_CHANNEL).publish(plan);
  return plan.configs;
}

function checkScopes(scopes: readonly Scope[]): void {
  verify(scopes, listOf("an array of scopes", aScope), "scopes");
  const repeated = scopes.find((scope, index) => scopes.findIndex(({ name }) => name === scope.name) !== index);
  if (repeated) throw new OptionError(`two scopes are named "${repeated.name}". Rename one, or leave one out.`);
}

/** Makes a factory with an option for each scope. Scopes come lowest precedence first. */
export function createFactory<const Scopes extends readonly Scope[]>(scopes: Scopes): Factory<Scopes> {
  checkScopes(scopes);
  function factory(options?: unknown, overrides?: unknown): unknown {
    const onlyNamed = (new.target as unknown) !== undefined;
    const configs = build(scopes, readOptions(scopes, { options, overrides, onlyNamed }), callersOf(factory));
    return onlyNamed ? { configs } : configs;
  }
  return factory as Factory<Scopes>;
}

/** Makes a language's own factory, which takes `files`, `ignores` and `rules` directly. */
export function createLanguageFactory<Known>(...scopes: readonly Scope<string, Known>[]): LanguageFactory<Known> {
  checkScopes(scopes);
  return function factory(options) {
    return build(scopes, readLanguageOptions(scopes, options), callersOf(factory));
  };
}
