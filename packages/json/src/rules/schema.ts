import { type DataDocument, schemaRule, type Spot } from "@linted/core";
import type { AST as Source, Rule } from "eslint";
import { type AST, getStaticJSONValue } from "jsonc-eslint-parser";
import { keyOf, programOf, propertyOf, type Value } from "../parser/nodes.js";

/** What JSON cannot hold is reported by other rules, and counts as null here. */
function dataOf(node: Value): unknown {
  if (node?.type === "JSONArrayExpression") return node.elements.map(dataOf);
  if (node?.type === "JSONObjectExpression") {
    return Object.fromEntries(node.properties.map((entry) => [keyOf(entry), dataOf(entry.value)]));
  }
  const value = node && getStaticJSONValue(node);
  return ["boolean", "number", "string"].includes(typeof value) ? value : null;
}

function locate(root: AST.JSONExpression, { path, inKey }: Spot): Source.Range {
  let node = root;
  let property: AST.JSONProperty | undefined;
  for (const step of path) {
    property = propertyOf(node, step);
    node = (node.type === "JSONArrayExpression" ? node.elements[Number(step)] : property?.value) ?? node;
  }
  // Underlining a whole collection would hide the findings inside it.
  const isCollection = node.type === "JSONArrayExpression" || node.type === "JSONObjectExpression";
  if (property && (inKey || isCollection)) return property.key.range;
  return isCollection ? [node.range[0], node.range[0] + 1] : node.range;
}

function documentOf(context: Rule.RuleContext): DataDocument {
  const [{ expression: root }] = programOf(context).body;
  const named = propertyOf(root, "$schema")?.value;
  const reference = dataOf(named);
  return {
    declared: named && typeof reference === "string" ? { reference, range: named.range } : undefined,
    read: () => dataOf(root),
    locate: (spot) => locate(root, spot),
  };
}

export const schema: Rule.RuleModule = schemaRule((context) => [documentOf(context)]);
