// The rules about `any` report each use of one. It is enough to report where it enters: `no-explicit-any` does so for
// one that is written, and these findings stay for one that data brings.
import type { Exemption, SourceFile } from "@linted/core";
import { locatorIn } from "@linted/core/internal";
import { childrenOf, idiom, isFunction, type Node, type Syntax } from "@linted/js/internal";
import type { Linter } from "eslint";

/** These hand on a value as it is. */
const PASSES_ON = /^(?:Await|Chain|Conditional|Logical|TSNonNull)Expression$/u;

function readsData({ type, callee, typeArguments }: Node): boolean {
  if (type !== "CallExpression" || !callee || typeArguments) return false;
  const method = callee.property?.name;
  if (method === "parse") return childrenOf(callee, "object")[0]?.name === "JSON";
  return method === "json" || callee.name === "require";
}

function callsBehind(value: Node): Node[] {
  if (!PASSES_ON.test(value.type)) return [value];
  return ["argument", "expression", "left", "right", "consequent", "alternate"]
    .flatMap((key) => childrenOf(value, key))
    .flatMap(callsBehind);
}

/** What an assignment gives to names that have no declared type. */
function assignedIn({ id, init, left, right, key, value, typeAnnotation }: Node, syntax: Syntax): unknown {
  if (id) return !id.typeAnnotation && init;
  if (key) return !typeAnnotation && value;
  const mentions = syntax.mentionsOf(left?.name ?? "", syntax.program);
  return mentions.length > 0 && mentions.every((mention) => !mention.typeAnnotation) && right;
}

/** The value that a finding is about, unless a declared type ends the `any` there, as an assertion would. */
function valueAt(use: string, nodes: readonly Node[], syntax: Syntax): unknown {
  const nearest = (type: RegExp): Node | undefined => nodes.find((node) => type.test(node.type));
  if (use === "member-access") {
    return nodes.find((node, index) => index > 0 && node.property === nodes[index - 1])?.object;
  }
  if (use === "call") return nodes.find((node, index) => index > 0 && node.callee === nodes[index - 1])?.callee;
  if (use === "return") {
    const owner = nodes.find(isFunction);
    const holder = nearest(/^(?:ReturnStatement|ArrowFunctionExpression)$/u);
    return !owner?.returnType && (holder?.argument ?? holder?.body);
  }
  const holder = nearest(/^(?:AssignmentExpression|Property|PropertyDefinition|VariableDeclarator)$/u);
  return use === "assignment" && holder && holder.type !== "Property" && assignedIn(holder, syntax);
}

/** Whether the function is an `any` already, as `reply.json` is if `reply` is. */
function callsAny({ callee }: Node, findings: readonly Linter.LintMessage[], file: SourceFile): boolean {
  return findings.some(
    ({ ruleId, endLine = 1, endColumn = 1 }) =>
      ruleId?.endsWith("/no-unsafe-call") && locatorIn(file)(endLine, endColumn) === callee?.range[1],
  );
}

export const echoOfAny: Exemption = idiom({
  since: 2,
  rules: /\/no-unsafe-(?:assignment|call|member-access|return)$/u,
  reason:
    "An `any` is reported where it enters: where it is written, or where `JSON.parse`, `require` or `.json()` gives it " +
    "and no declared type takes it. The `strictest` preset reports each use",
  sign: /./u,
  isAt({ endingNodes, syntax, ruleId }, { findings, settings }, file) {
    if (settings.presets.has("strictest")) return false;
    const value = valueAt(ruleId.replace(/.*\/no-unsafe-/u, ""), endingNodes, syntax) as Node | false | undefined;
    return !value || !callsBehind(value).some((call) => readsData(call) && !callsAny(call, findings, file));
  },
});
