import type { Linter, Scope } from "eslint";

export function topLevelVariables({ scopeManager }: Linter.ESLintParseResult): Scope.Variable[] {
  return scopeManager?.scopes.find(({ type }) => type === "module")?.variables ?? [];
}
