import type { Rule } from "eslint";

/** Listens at every place where a module is named, in JavaScript and in TypeScript. */
export function onSpecifiers(visit: (specifier: Rule.Node, holder: Rule.Node) => void): Rule.RuleListener {
  const at = (key: string) => (holder: Rule.Node) => {
    const specifier = Reflect.get(holder, key) as Rule.Node | null | undefined;
    if (specifier) visit(specifier, holder);
  };
  return {
    ExportAllDeclaration: at("source"),
    ExportNamedDeclaration: at("source"),
    ImportDeclaration: at("source"),
    ImportExpression: at("source"),
    TSExternalModuleReference: at("expression"),
    TSImportType: at("source"),
    CallExpression(call) {
      const [specifier] = call.arguments;
      if (specifier && Reflect.get(call.callee, "name") === "require") visit(specifier as Rule.Node, call);
    },
  };
}
