import type { Rule } from "eslint";
import type { Site } from "./site.js";

/** At the start of a statement, these would be read as a block or a declaration. */
const STARTS_DECLARATION = /^(?:\{|(?:async\s+)?function\b|class\b)/u;
const TAKES_ANY_EXPRESSION = new Set(["arguments", "elements", "init", "right", "value", "argument"]);

function isParenthesized({
  node: {
    range: [start, end],
  },
  file: { text },
}: Site): boolean {
  return text.slice(0, start).trimEnd().endsWith("(") && text.slice(end).trimStart().startsWith(")");
}

/** `x as T & y` and `x as T < y` go on with the type, which the rule's own parentheses do not allow for. */
export function castWithAs(site: Site): Rule.Fix {
  const { fix, node, syntax, file } = site;
  const { parent, key } = syntax.placeOf(node);
  const isWrapped = !fix.text.endsWith(` as ${file.text.slice(...(node.typeAnnotation?.range ?? []))}`);
  if (isWrapped) return key === "arguments" ? { ...fix, text: fix.text.slice(1, -1) } : fix;
  const isOperand = parent.type === "BinaryExpression" || (key === "left" && parent.type !== "LogicalExpression");
  const misleads = STARTS_DECLARATION.test(fix.text) && !TAKES_ANY_EXPRESSION.has(key);
  return (isOperand || misleads) && !isParenthesized(site) ? { ...fix, text: `(${fix.text})` } : fix;
}
