import { channel } from "node:diagnostics_channel";
import type { Linter } from "eslint";
import { callersOf } from "./loading/callers.js";
import { refuseOldPeers, requirePeers } from "./loading/optional-peer.js";
import { listOf, OptionError, verify } from "./options/checks.js";
import { aScope } from "./options/definition.js";
import type { Factory, LanguageFactory, NoScopes } from "./options/factory-types.js";
import { namedAmong, readLanguageOptions, readOptions, unmentionedAmong } from "./options/settings.js";
import type { Settings } from "./options/types.js";
import { planConfigs } from "./precedence/plan.js";
import { printerFor } from "./printer.js";
import { readProject } from "./project/project.js";
import type { OptionalScopes, Scope } from "./scope.js";

/** The diagnostics channel that gets each `Plan`, so that a tool can see the reasoning behind a user's config. */
export const PLAN_CHANNEL = "linted:plan";

function build(
  scopes: readonly Scope[],
  settings: Settings,
  callers: readonly string[],
  offeredScopes?: OptionalScopes,
): Linter.Config[] {
  const project = readProject(settings, callers);
  const importer = callers[0] ?? import.meta.url;
  for (const scope of scopes.filter(({ name }) => settings.scopes.has(name))) {
    const wantedBy = `the "${scope.name}" scope`;
    requirePeers(importer, project, scope.peers ?? {}, wantedBy);
    refuseOldPeers(importer, project, scope, wantedBy);
  }
  const context = { project, settings };
  const plan = planConfigs(scopes, context, printerFor(context));
  channel(PLAN_CHANNEL).publish({ ...plan, offeredScopes });
  return plan.configs;
}

function checkScopes(scopes: readonly Scope[]): void {
  verify(scopes, listOf("an array of scopes", aScope), "scopes");
  const repeated = scopes.find((scope, index) => scopes.findIndex(({ name }) => name === scope.name) !== index);
  if (repeated) throw new OptionError(`two scopes are named "${repeated.name}". Rename one, or leave one out.`);
}

/** Makes a factory with an option for each scope. Scopes come lowest precedence first, and the optional ones last. */
export function createFactory<const Scopes extends readonly Scope[], const Optional extends OptionalScopes = NoScopes>(
  scopes: Scopes,
  optional: Optional = {} as Optional,
): Factory<Scopes, Optional> {
  checkScopes(scopes);
  const unused = Object.fromEntries(
    Object.entries(optional).filter(([key]) => !scopes.some(({ name }) => name === key)),
  );

  function factory(options?: unknown, overrides?: unknown): unknown {
    const onlyNamed = (new.target as unknown) !== undefined;
    const present = [...scopes, ...namedAmong(unused, options)];
    const settings = readOptions(present, { options, overrides, onlyNamed, otherKeys: Object.keys(unused) });
    const configs = build(present, settings, callersOf(factory), onlyNamed ? {} : unmentionedAmong(unused, options));
    return onlyNamed ? { configs } : configs;
  }
  return factory as Factory<Scopes, Optional>;
}

/** Makes a language's own factory, which takes `files`, `ignores` and `rules` directly. */
export function createLanguageFactory<Known>(...scopes: readonly Scope<string, Known>[]): LanguageFactory<Known> {
  checkScopes(scopes);
  return function factory(options) {
    return build(scopes, readLanguageOptions(scopes, options), callersOf(factory));
  };
}
