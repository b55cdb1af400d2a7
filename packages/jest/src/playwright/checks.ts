import { projectOf } from "@linted/core/references";
import type { Rule } from "eslint";
import { type Calls, callsIn } from "./calls.js";

function callsOf(context: Rule.RuleContext): Calls | undefined {
  const project = projectOf(context);
  return project && callsIn(context.sourceCode.ast, context.filename, project);
}

export function onMissingAwaits(context: Rule.RuleContext): Rule.RuleListener {
  const calls = callsOf(context);
  return {
    ExpressionStatement({ expression: node }) {
      const name = calls?.promiseOf(node);
      if (name === undefined) return;
      const { block } = context.sourceCode.getScope(node).variableScope;
      const fix: Rule.ReportFixer = (fixer) => fixer.insertTextBefore(node, "await ");
      const suggest = "async" in block && block.async ? [{ messageId: "add", fix }] : [];
      context.report({ node, messageId: "missing", data: { name }, suggest });
    },
  };
}

export function onFocusedTests(context: Rule.RuleContext): Rule.RuleListener {
  const calls = callsOf(context);
  return {
    CallExpression({ callee }) {
      if (callee.type !== "MemberExpression" || !calls?.isFocus(callee)) return;
      const { property } = callee;
      const dot = context.sourceCode.getTokenBefore(property) ?? property;
      const fix: Rule.ReportFixer = (fixer) => [fixer.remove(dot), fixer.remove(property)];
      context.report({ node: property, messageId: "focused", suggest: [{ messageId: "remove", fix }] });
    },
  };
}
