import { matchesGlobs } from "@linted/core";
import type { Rule } from "eslint";
import { onSpecifiers } from "./specifiers.js";

interface Options {
  readonly root: string;
  readonly boundaries: Readonly<Record<string, readonly string[]>>;
}

/** The specifier's text, or as much of its start as is fixed. */
function specifierOf(node: Rule.Node): string | undefined {
  if (node.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  if (node.type === "BinaryExpression" && node.operator === "+") {
    return specifierOf(node.left as Rule.Node)?.replace(/[^/]*$/u, "");
  }
  if (node.type !== "TemplateLiteral") return undefined;
  const start = node.quasis[0]?.value.cooked ?? "";
  return node.expressions.length === 0 ? start : start.replace(/[^/]*$/u, "");
}

function isWithin(specifier: string, module: string): boolean {
  const bare = (name: string): string =>
    name
      .replace(/^node:/u, "")
      .replace(/\?.*/u, "")
      .replace(/\/\*+$/u, "");
  return `${bare(specifier)}/`.startsWith(`${bare(module)}/`);
}

/** A rule of its own, since `no-restricted-imports` holds one list, which the user's would replace. */
export const boundaries: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Allow a module to be imported only from the files that the boundaries option names" },
    schema: [{ type: "object" }],
    messages: {
      outside: '"{{module}}" may be imported only from {{places}}.',
      nowhere: '"{{module}}" may not be imported anywhere.',
    },
  },
  create(context) {
    const [{ root, boundaries: allowed }] = context.options as [Options];
    const closed = Object.entries(allowed).filter(([, globs]) => !matchesGlobs(context.physicalFilename, globs, root));
    return onSpecifiers((node) => {
      const specifier = specifierOf(node);
      for (const [module, globs] of closed) {
        if (specifier === undefined || !isWithin(specifier, module)) continue;
        context.report({
          node,
          messageId: globs.length > 0 ? "outside" : "nowhere",
          data: { module, places: globs.join(", ") },
        });
      }
    });
  },
};
