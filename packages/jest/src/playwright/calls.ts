import type { Project } from "@linted/core";
import { memoize } from "@linted/core/internal";
import type { AST, Rule } from "eslint";
import { leadsToPlaywright } from "./fixtures.js";

export type Node = Parameters<Rule.RuleContext["sourceCode"]["getScope"]>[0];

const FOCUS = /^(?:test\.)?(?:describe\.(?:parallel\.|serial\.)?)?only$/u;
const DERIVING_MEMBER = /^(?:configure|expect|extend|test)$/u;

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

function namesIn(pattern: Node): string[] {
  if (pattern.type === "Identifier") return [pattern.name];
  if (pattern.type !== "ObjectPattern") return [];
  return pattern.properties.flatMap((property) => (property.type === "Property" ? namesIn(property.value) : []));
}

/** The module that each name at the top of a file comes from, also by way of `const test = base.extend(…)`. */
function sourcesIn({ body }: AST.Program): (head: Node) => unknown {
  const sources = new Map<string, unknown>();
  function sourceOf(head: Node): unknown {
    if (head.type === "CallExpression") return head.arguments[0]?.type === "Literal" && head.arguments[0].value;
    return head.type === "Identifier" && sources.get(head.name);
  }
  for (const statement of body) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type === "ImportDeclaration") {
      for (const { local } of node.specifiers) sources.set(local.name, node.source.value);
    }
    for (const { id, init } of node?.type === "VariableDeclaration" ? node.declarations : []) {
      const { head, members } = chainOf(init ?? id);
      if (!members.every((member) => DERIVING_MEMBER.test(member))) continue;
      for (const name of namesIn(id)) sources.set(name, sourceOf(head));
    }
  }
  return sourceOf;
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

export interface Calls {
  /** The name of the assertion or step that an expression starts, if that gives a promise. */
  readonly promiseOf: (expression: Node) => string | undefined;
  readonly isFocus: (callee: Node) => boolean;
}

/** Tells a file's calls of Playwright. It needs only the tree, since an exemption has no more. */
export function callsIn(program: AST.Program, file: string, project: Project): Calls {
  const sourceOf = sourcesIn(program);
  const isPlaywright = memoize(
    (source: unknown) => typeof source === "string" && leadsToPlaywright(project, source, file),
  );
  return {
    promiseOf(expression) {
      const chain = chainOf(expression);
      const name = expression.type === "CallExpression" ? pendingIn(chain) : undefined;
      return name !== undefined && isPlaywright(sourceOf(chain.head)) ? name : undefined;
    },
    isFocus(callee) {
      const { head, members } = chainOf(callee);
      return FOCUS.test(members.join(".")) && isPlaywright(sourceOf(head));
    },
  };
}
