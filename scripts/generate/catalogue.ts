import type { ESLint } from "eslint";
import { builtinRules } from "eslint/use-at-your-own-risk";
import type { OptionalScopes } from "../../packages/core/dist/index.js";
import linted, { optionalScopes, type Scope, scopes } from "../../packages/linted/dist/index.js";
import { repository } from "../workspace.js";

export type Plugins = Record<string, Pick<ESLint.Plugin, "rules">>;

const optional: OptionalScopes = optionalScopes;

export const allScopes: readonly Scope[] = [...scopes, ...Object.values(optional).map(({ load }) => load())];

/** The plugins that a scope brings itself. ESLint's own rules have the empty prefix. */
export function pluginsOf(scope: Scope): Plugins {
  const { configs } = new linted({ root: repository, [scope.name]: true });
  const loaded = configs.find(({ name }) => name === `linted/${scope.name}/setup`)?.plugins ?? {};
  const own = Object.entries(loaded).filter(([prefix]) => prefix in scope.plugins);
  const isFirstScriptScope = scope.extends === undefined && scope.language === undefined;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- ESLint lists its own rules nowhere else.
  return { ...(isFirstScriptScope && { "": { rules: Object.fromEntries(builtinRules) } }), ...Object.fromEntries(own) };
}

/** The folder of the package that exports a scope. */
export function packageOf(scope: Scope): string {
  return `packages/${scope.name === "jsonc" ? "json" : scope.name}`;
}
