import type { Node, Statement } from "@babel/types";
import { bare, countNames, keyOf, literalOf, type Module } from "./syntax.js";

/** Where a value comes from: `js.configs.recommended` has the package `@eslint/js` and two steps. */
export interface Origin {
  readonly packageName: string;
  readonly steps: readonly string[];
}

/** A name at the top of a module stands for an import, or for a part of an expression. */
type Binding = Origin | { readonly value: Node; readonly steps: readonly string[] };

function bindingsIn(statement: Statement): [string, Binding][] {
  if (statement.type === "ImportDeclaration") {
    return statement.specifiers.map((specifier) => {
      const imported =
        specifier.type === "ImportSpecifier" && specifier.imported.type === "Identifier"
          ? [specifier.imported.name]
          : [];
      return [specifier.local.name, { packageName: statement.source.value, steps: imported }];
    });
  }
  if (statement.type !== "VariableDeclaration") return [];
  return statement.declarations.flatMap(({ id, init: value }): [string, Binding][] => {
    if (!value) return [];
    if (id.type === "Identifier") return [[id.name, { value, steps: [] }]];
    const properties =
      id.type === "ObjectPattern" ? id.properties.filter((each) => each.type === "ObjectProperty") : [];
    return properties.flatMap((each): [string, Binding][] => {
      return each.value.type === "Identifier" ? [[each.value.name, { value, steps: [keyOf(each) ?? ""] }]] : [];
    });
  });
}

/** Follows the names of a module to their values. */
export class Bindings {
  public readonly counts: ReadonlyMap<string, number>;
  private readonly bindings: ReadonlyMap<string, Binding>;

  public constructor({ program }: Module) {
    this.bindings = new Map(program.body.flatMap(bindingsIn));
    this.counts = countNames(program);
  }

  /**
   * The value behind a name that is used nowhere else, and so can be changed. Any other expression is its own value.
   */
  public valueOf(expression: Node): Node {
    const node = bare(expression);
    const binding =
      node.type === "Identifier" && this.counts.get(node.name) === 2 ? this.bindings.get(node.name) : undefined;
    return binding && "value" in binding && binding.steps.length === 0 ? this.valueOf(binding.value) : node;
  }

  public originOf(expression: Node): Origin | undefined {
    const node = bare(expression);
    switch (node.type) {
      case "Identifier": {
        const binding = this.bindings.get(node.name);
        return binding && "value" in binding ? this.below(binding.value, binding.steps) : binding;
      }
      case "MemberExpression":
      case "OptionalMemberExpression": {
        const step =
          node.property.type === "Identifier" && !node.computed ? node.property.name : literalOf(node.property);
        return this.below(node.object, [String(step)]);
      }
      case "CallExpression":
      case "NewExpression": {
        const isRequire = node.callee.type === "Identifier" && node.callee.name === "require";
        return isRequire
          ? { packageName: String(literalOf(node.arguments[0])), steps: [] }
          : this.originOf(node.callee);
      }
      default:
        return undefined;
    }
  }

  private below(node: Node, steps: readonly string[]): Origin | undefined {
    const origin = this.originOf(node);
    return origin && { ...origin, steps: [...origin.steps, ...steps] };
  }
}
