import type { Rule, Scope } from "eslint";

type Name = Rule.Node & { readonly name: string };

const OUTER_UNDERSCORES = /^_+|_+$/gu;

function isChosenElsewhere({ type, name }: Scope.Definition): boolean {
  const { parent } = name as Rule.Node;
  const holder = parent?.type === "AssignmentPattern" ? parent.parent : parent;
  return type === "ImportBinding" || (holder?.type === "Property" && holder.shorthand);
}

/** `camelcase` knows no PascalCase, and objects to each use of an imported or destructured name. */
export const names: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Require PascalCase for classes, and no snake_case for other names" },
    schema: [],
    messages: {
      className: "Class name '{{name}}' must be in PascalCase.",
      otherName: "'{{name}}' must be in camelCase, PascalCase or UPPER_CASE.",
    },
  },
  create(context) {
    function check(node: Name, isClass = false): void {
      const name = node.name.replaceAll(OUTER_UNDERSCORES, "");
      const isWrong = isClass ? /^\p{Ll}|_/u.test(name) : name.includes("_") && name !== name.toUpperCase();
      if (isWrong) context.report({ node, messageId: isClass ? "className" : "otherName", data: { name: node.name } });
    }
    return {
      ":matches(ObjectExpression > Property[shorthand=false], MethodDefinition, PropertyDefinition)[computed=false] > .key[name]":
        (key: Name) => {
          check(key);
        },
      "Program:exit"() {
        const variables = context.sourceCode.scopeManager.scopes.flatMap((scope) => scope.variables);
        // A class is a variable of two scopes.
        const definitions = new Map(
          variables.flatMap(({ defs }) => defs).map((definition) => [definition.name, definition]),
        );
        for (const definition of definitions.values()) {
          if (!isChosenElsewhere(definition)) check(definition.name as Name, definition.type === "ClassName");
        }
      },
    };
  },
};
