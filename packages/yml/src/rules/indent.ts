import type { Rule } from "eslint";
import { rules } from "eslint-plugin-yml";
import { indentStyleOf } from "../parser/indent-style.js";
import { programOf } from "../parser/nodes.js";

const pluginRule = rules.indent as unknown as Rule.RuleModule;

/**
 * Passes on one finding for each block that a fix spans, and spares the work of making that fix for every line of it.
 */
function oncePerBlock(context: Rule.RuleContext): Rule.RuleContext["report"] {
  let mendedLines = 0;
  return ({ fix, ...finding }) => {
    const {
      loc: { start },
    } = finding as { loc: { start: { line: number } } };
    if (start.line <= mendedLines) return;
    context.report({
      ...finding,
      fix(fixer) {
        const edits = [...((fix?.(fixer) as Iterable<Rule.Fix> | undefined) ?? [])];
        mendedLines = context.sourceCode.getLocFromIndex(edits.at(-1)?.range[1] ?? 0).line;
        return edits;
      },
    });
  };
}

export const indent: Rule.RuleModule = {
  meta: {
    type: "layout",
    docs: { description: "Enforce the indent in files whose sequences are flush with their keys, or very long" },
    fixable: "whitespace",
    schema: pluginRule.meta?.schema,
    messages: pluginRule.meta?.messages,
  },
  create(context) {
    const { isFlush, needsOwnRule } = indentStyleOf(programOf(context));
    if (!needsOwnRule) return {};
    const [size, settings] = context.options as [number?, object?];
    const options = [size, { indentBlockSequences: !isFlush, ...settings }];
    return pluginRule.create(
      Object.create(context, {
        options: { value: options },
        report: { value: oncePerBlock(context) },
      }) as Rule.RuleContext,
    );
  },
};
