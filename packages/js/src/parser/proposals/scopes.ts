import type { AST, SourceCode } from "eslint";
import { type AnalyzeOptions, Referencer, ScopeManager } from "eslint-scope";
import { VisitorKeys } from "espree";

type Node = Parameters<Referencer["close"]>[0];
type Field = Parameters<Referencer["PropertyDefinition"]>[0];

const DECORATED = [
  "ArrayPattern",
  "AssignmentPattern",
  "ClassDeclaration",
  "ClassExpression",
  "Identifier",
  "MethodDefinition",
  "ObjectPattern",
  "Property",
  "PropertyDefinition",
  "RestElement",
];

/** Those of espree, with the nodes of the proposals that we parse. */
export const proposalKeys: SourceCode.VisitorKeys = {
  ...VisitorKeys,
  ...Object.fromEntries(DECORATED.map((type) => [type, ["decorators", ...(VisitorKeys[type] ?? [])]])),
  AccessorProperty: ["decorators", "key", "value"],
  Decorator: ["expression"],
  ExportDefaultSpecifier: ["exported"],
};

/** Those of a parameter with a default value are on its left side. */
function decoratorsOf(node: Node): readonly Node[] {
  if (node.type === "AssignmentPattern") return decoratorsOf(node.left);
  return (node as { decorators?: Node[] }).decorators ?? [];
}

/** A decorator sees the names around what it decorates. */
class DecoratorReferencer extends Referencer {
  public override visit(node: Node | null | undefined): void {
    for (const decorator of node ? decoratorsOf(node) : []) super.visit(decorator);
    super.visit(node);
  }

  public override visitFunction(node: Parameters<Referencer["visitFunction"]>[0]): void {
    const { references } = this.currentScope();
    const known = references.length;
    for (const decorator of node.params.flatMap(decoratorsOf)) super.visit(decorator);
    const ofDecorators = references.slice(known);
    super.visitFunction(node);
    // Rules meet a parameter's decorator in the function's code path, and look for its references there.
    for (const reference of ofDecorators) Object.assign(reference, { from: this.scopeManager.acquire(node, true) });
  }

  public AccessorProperty(node: Field): void {
    this.PropertyDefinition(node);
  }
}

export function analyzeProposals(program: AST.Program, options: AnalyzeOptions): ScopeManager {
  const scopeManager = new ScopeManager(options);
  new DecoratorReferencer({ ...options, fallback: "iteration" } as Referencer["options"], scopeManager).visit(program);
  return scopeManager;
}
