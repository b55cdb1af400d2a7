import type { Linter } from "eslint";
import type { ParsedComponent } from "../parser/stock.js";

/**
 * typescript-eslint's no-unused-vars throws on the kind of definition that `$: name = …` has, so it gets a known one.
 */
export function renameReactiveDefinitions({ scopeManager }: ParsedComponent): void {
  const variables = scopeManager.scopes.filter(({ type }) => type === "module").flatMap((scope) => scope.variables);
  for (const definition of variables.flatMap(({ defs }) => defs) as { type: string }[]) {
    if (definition.type === "ComputedVariable") definition.type = "ImplicitGlobalVariable";
  }
}

/** What svelte/no-unused-props and the fix of consistent-type-assertions ask about. */
const SHOWN = new Set(["TSTypeAssertion", "VariableDeclarator"]);

/** Other rules would have the checker work out every expression, and learn nothing. */
export function hideExpressions({ services }: Linter.ESLintParseResult): void {
  const all = Reflect.get(services ?? {}, "esTreeNodeToTSNodeMap") as WeakMap<object, unknown>;
  const get = (node: { type: string }): unknown => (SHOWN.has(node.type) ? all.get(node) : undefined);
  Object.assign(services ?? {}, { esTreeNodeToTSNodeMap: { get } });
}
