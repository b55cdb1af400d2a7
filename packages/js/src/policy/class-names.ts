import type { Rule } from "eslint";

/** `camelcase` objects to underscores only. */
export const classNames: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Require class names to start with a capital" },
    schema: [],
    messages: { lowerCase: "Class name '{{name}}' must be in PascalCase." },
  },
  create: context => ({
    ":matches(ClassDeclaration, ClassExpression) > Identifier.id"(node: Rule.Node & { name: string }) {
      if (/^\p{Ll}/u.test(node.name)) context.report({ node, messageId: "lowerCase", data: { name: node.name } });
    },
  }),
};
