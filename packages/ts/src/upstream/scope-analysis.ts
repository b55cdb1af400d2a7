import type { Scope } from "eslint";

const WORD = /[\w$]+/gu;
const THROWN_NAME = /\bthrow[\s(]+([\p{ID_Continue}$]+)/gu;

function placeholderIn(scope: Scope.Scope): Scope.Variable {
  return { name: "", scope, identifiers: [], references: [], defs: [] };
}

/** `only-throw-error` stops the whole run on a thrown name that the file does not declare, such as an ambient one. */
export function declareThrownNames({ globalScope }: Scope.ScopeManager, code: string): void {
  const thrown = new Set([...code.matchAll(THROWN_NAME)].map(([, name]) => name));
  if (!globalScope || thrown.size === 0) return;
  const declared = globalScope.set.get.bind(globalScope.set);
  globalScope.set.get = (name) => declared(name) ?? (thrown.has(name) ? placeholderIn(globalScope) : undefined);
}

/**
 * ESLint declares each of the config's globals, over a thousand, anew for every file, and rules then walk them all.
 * This declares those that the code mentions. The others, which nothing refers to, share one variable.
 */
export function declareMentionedGlobalsOnly(scopeManager: Scope.ScopeManager, code: string): void {
  const { globalScope } = scopeManager;
  if (!globalScope) return;
  const addGlobals = scopeManager.addGlobals.bind(scopeManager);

  scopeManager.addGlobals = (names) => {
    const mentioned = new Set([
      ...(code.match(WORD) ?? []),
      ...globalScope.through.map(({ identifier }) => identifier.name),
    ]);
    addGlobals(names.filter((name) => mentioned.has(name)));

    const unmentioned = placeholderIn(globalScope);
    const declared = globalScope.set.get.bind(globalScope.set);
    globalScope.set.get = (name) => declared(name) ?? (mentioned.has(name) ? undefined : unmentioned);
  };
}
