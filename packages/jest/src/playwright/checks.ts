import { memoize } from "@linted/core/internal";
import { projectOf } from "@linted/core/references";
import type { Rule, Scope } from "eslint";
import { leadsToPlaywright } from "./fixtures.js";

type Node = Parameters<Rule.RuleContext["sourceCode"]["getScope"]>[0];

/** The matchers that retry, and so give a promise. */
const WAITING_MATCHERS = new Set(
  [
    ...[
      "Attached",
      "Checked",
      "Disabled",
      "Editable",
      "Empty",
      "Enabled",
      "Focused",
      "Hidden",
      "InViewport",
      "OK",
      "Visible",
    ].map((state) => `Be${state}`),
    ...[
      "AccessibleDescription",
      "AccessibleErrorMessage",
      "AccessibleName",
      "Attribute",
      "Class",
      "Count",
      "CSS",
      "Id",
      "JSProperty",
      "Role",
      "Screenshot",
      "Text",
      "Title",
      "URL",
      "Value",
      "Values",
    ].map((trait) => `Have${trait}`),
    "ContainClass",
    "ContainText",
    "MatchAriaSnapshot",
    "Pass",
  ].map((name) => `to${name}`),
);
const WAITING_MODIFIERS = new Set(["poll", "rejects", "resolves"]);

/** `expect(a).not.toBe(b)` has the head `expect`, and the members `not` and `toBe`. */
function chainOf(node: Node): { head: Node; members: string[] } {
  if (node.type === "CallExpression" && !isRequire(node)) return chainOf(node.callee);
  if (node.type !== "MemberExpression" || node.computed || node.property.type !== "Identifier") {
    return { head: node, members: [] };
  }
  const { head, members } = chainOf(node.object);
  return { head, members: [...members, node.property.name] };
}

function isRequire(node: Node): boolean {
  return node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require";
}

function variableOf(name: string, scope: Scope.Scope | null): Scope.Variable | undefined {
  return scope ? (scope.set.get(name) ?? variableOf(name, scope.upper)) : undefined;
}

/** The module that a name comes from, also by way of `const test = base.extend(…)`. */
function sourceOf(context: Rule.RuleContext, head: Node, seen = new Set<Scope.Variable>()): unknown {
  if (head.type === "CallExpression") return head.arguments[0]?.type === "Literal" && head.arguments[0].value;
  const variable = head.type === "Identifier" ? variableOf(head.name, context.sourceCode.getScope(head)) : undefined;
  const [definition] = variable && !seen.has(variable) ? variable.defs : [];
  if (definition?.type === "ImportBinding") return definition.parent.source.value;
  if (!variable || definition?.type !== "Variable" || !definition.node.init) return undefined;
  const { head: origin, members } = chainOf(definition.node.init);
  const isDerived = members.every((member) => /^(?:configure|expect|extend|test)$/u.test(member));
  return isDerived ? sourceOf(context, origin, seen.add(variable)) : undefined;
}

function playwrightTest(context: Rule.RuleContext): (head: Node) => boolean {
  const project = projectOf(context);
  const isPlaywright = memoize(
    (source: unknown) =>
      typeof source === "string" && !!project && leadsToPlaywright(project, source, context.filename),
  );
  return (head) => isPlaywright(sourceOf(context, head));
}

/** The name of what a chain leaves running. */
function pendingIn({ head, members }: ReturnType<typeof chainOf>): string | undefined {
  const last = members.at(-1) ?? "";
  const names = [head.type === "Identifier" ? head.name : "", ...members];
  if (names.length === 2 && last === "step" && /test$/iu.test(names[0] ?? "")) return names.join(".");
  const isAssertion = names.some((name) => /expect/iu.test(name)) && last.startsWith("to");
  return isAssertion && (WAITING_MATCHERS.has(last) || members.some((each) => WAITING_MODIFIERS.has(each)))
    ? last
    : undefined;
}

export function onMissingAwaits(context: Rule.RuleContext): Rule.RuleListener {
  const isPlaywright = playwrightTest(context);
  return {
    ExpressionStatement({ expression: node }) {
      const chain = chainOf(node);
      const name = node.type === "CallExpression" ? pendingIn(chain) : undefined;
      if (name === undefined || !isPlaywright(chain.head)) return;
      const { block } = context.sourceCode.getScope(node).variableScope;
      const add: Rule.SuggestionReportDescriptor = {
        messageId: "add",
        fix: (fixer) => fixer.insertTextBefore(node, "await "),
      };
      context.report({
        node,
        messageId: "missing",
        data: { name },
        suggest: "async" in block && block.async ? [add] : [],
      });
    },
  };
}

export function onFocusedTests(context: Rule.RuleContext): Rule.RuleListener {
  const isPlaywright = playwrightTest(context);
  return {
    CallExpression({ callee }) {
      if (callee.type !== "MemberExpression" || callee.computed) return;
      const { head, members } = chainOf(callee);
      if (!/^(?:test\.)?(?:describe\.(?:parallel\.|serial\.)?)?only$/u.test(members.join(".")) || !isPlaywright(head)) {
        return;
      }
      const { property } = callee;
      const dot = context.sourceCode.getTokenBefore(property) ?? property;
      const fix: Rule.ReportFixer = (fixer) => [fixer.remove(dot), fixer.remove(property)];
      context.report({ node: property, messageId: "focused", suggest: [{ messageId: "remove", fix }] });
    },
  };
}
