import { childrenOf, type Node, type Syntax } from "../../parser/syntax.js";

const BLOCK_SCOPE = /^(?:Program|BlockStatement|For\w*Statement|SwitchStatement)$/u;

/** The identifiers that a pattern declares. */
export function namesIn(pattern: Node): Node[] {
  if (pattern.type === "Identifier") return [pattern];
  const parts = ["elements", "properties", "value", "left", "argument"].flatMap((key) => childrenOf(pattern, key));
  return parts.flatMap(namesIn);
}

/** The identifiers that may be uses of a declarator's variables. */
export function usesOf(declarator: Node, syntax: Syntax): Node[] {
  const holder = syntax.ancestorsOf(declarator).find(({ type }) => BLOCK_SCOPE.test(type)) ?? syntax.program;
  const names = declarator.id ? namesIn(declarator.id) : [];
  return names.flatMap(({ name = "" }) => syntax.mentionsOf(name, holder)).filter((use) => !names.includes(use));
}

export function isTested(use: Node, syntax: Syntax): boolean {
  const { parent, key } = syntax.placeOf(use);
  return key === "test" || parent.operator === "!" || (key === "left" && parent.type === "LogicalExpression");
}

function bindingHolderOf(identifier: Node, syntax: Syntax): Node | undefined {
  const ancestors = syntax.ancestorsOf(identifier);
  const outer = ancestors.findIndex(({ type }) => !/Pattern$|^(?:Property|RestElement)$/u.test(type));
  const { parent, key } = syntax.placeOf(ancestors[outer - 1] ?? identifier);
  if (key === "params" || key === "param") return parent;
  if (key !== "id" && key !== "local") return undefined;
  return ancestors.slice(outer + 1).find(({ type }) => !type.endsWith("Declaration"));
}

/** The declarations that an identifier may refer to. */
export function bindingsOf(use: Node, syntax: Syntax): Node[] {
  const ancestors = syntax.ancestorsOf(use);
  return syntax.mentionsOf(use.name ?? "", syntax.program).filter((mention) => {
    const holder = bindingHolderOf(mention, syntax);
    return holder !== undefined && ancestors.includes(holder);
  });
}
