import type { Scope } from "eslint";

const WORD = /[\w$]+/gu;

/**
 * ESLint declares each of the config's globals, over a thousand, anew for every file, and rules then walk them all.
 * This declares those that the code mentions. The others, which nothing refers to, share one variable.
 */
export function declareMentionedGlobalsOnly(scopeManager: Scope.ScopeManager, code: string): void {
  const { globalScope } = scopeManager;
  if (!globalScope) return;
  const addGlobals = scopeManager.addGlobals.bind(scopeManager);

  scopeManager.addGlobals = (names) => {
    const mentioned = new Set([...code.match(WORD) ?? [], ...globalScope.through.map(({ identifier }) => identifier.name)]);
    addGlobals(names.filter(name => mentioned.has(name)));

    const unmentioned: Scope.Variable = { name: "", scope: globalScope, identifiers: [], references: [], defs: [] };
    const declared = globalScope.set.get.bind(globalScope.set);
    globalScope.set.get = name => declared(name) ?? (mentioned.has(name) ? undefined : unmentioned);
  };
}
