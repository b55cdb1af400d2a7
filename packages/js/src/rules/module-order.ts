import { lazyModule } from "@linted/core";
import type { Rule } from "eslint";

const { rules: sorters } = lazyModule<{ rules: Record<"exports" | "imports", Rule.RuleModule> }>(
  import.meta.url,
  "eslint-plugin-simple-import-sort",
)();

const STYLE_SHEET = /\.(?:css|less|pcss|sass|scss|styl)(?:\?|$)/u;

/** Built-ins, packages, aliases, then relative paths, with no blank line between them. */
const GROUPS = [["^node:", String.raw`^@?\w`, "^", String.raw`^\.`]];

/** A style sheet counts even where it has bindings: its place decides the cascade. */
function hasSideEffects(node: Rule.Node): boolean {
  return (
    node.type === "ImportDeclaration" && (node.specifiers.length === 0 || STYLE_SHEET.test(String(node.source.value)))
  );
}

/** The sorter leaves `{ a,b }` for a formatter to mend, and there may be none. */
function spacingCommas(context: Rule.RuleContext): Rule.RuleContext {
  function report(finding: Rule.ReportDescriptor): void {
    context.report({
      ...finding,
      fix(fixer) {
        const { range, text } = finding.fix?.(fixer) as Rule.Fix;
        return { range, text: text.replaceAll(/\{[^\n"'/{}]*\}/gu, (list) => list.replaceAll(/,(?=[^\s}])/gu, ", ")) };
      },
    });
  }
  return Object.create(context, { report: { value: report } }) as Rule.RuleContext;
}

export const importOrder: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Sort imports, never across one that has side effects" },
    fixable: "code",
    schema: sorters.imports.meta?.schema,
    defaultOptions: [{ groups: GROUPS }],
    messages: { sort: "These imports are out of order." },
  },
  create(context) {
    const sorter = sorters.imports.create(spacingCommas(context));
    const blocks = new Set<Rule.Node>();
    return {
      ImportDeclaration: (node) => {
        blocks.add(node.parent);
      },
      "Program:exit"(program) {
        // The sorter takes each unbroken run of imports by itself, so it is shown a break in place of each side effect.
        for (const block of blocks) {
          const statements = Reflect.get(block, "body") as Rule.Node[];
          const body = statements.map((node) => (hasSideEffects(node) ? { type: "EmptyStatement" } : node));
          sorter.ImportDeclaration?.({ parent: { body } } as never);
        }
        sorter["Program:exit"]?.(program);
      },
    };
  },
};

export const exportOrder: Rule.RuleModule = {
  meta: { ...sorters.exports.meta, type: "suggestion", messages: { sort: "These exports are out of order." } },
  create: (context) => sorters.exports.create(spacingCommas(context)),
};
