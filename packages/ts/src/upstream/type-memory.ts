import type TypeScript from "typescript";

const remembering = new WeakSet<TypeScript.TypeChecker>();
const types = new Map<TypeScript.Node, TypeScript.Type>();

/** A dozen rules ask for the type of the same node, and a checker works it out each time. The answers last for one file. */
export function rememberTypes(checker: TypeScript.TypeChecker): void {
  types.clear();
  if (remembering.has(checker)) return;
  remembering.add(checker);
  const workOut = checker.getTypeAtLocation.bind(checker);
  checker.getTypeAtLocation = (node) => {
    const type = types.get(node) ?? workOut(node);
    types.set(node, type);
    return type;
  };
}
