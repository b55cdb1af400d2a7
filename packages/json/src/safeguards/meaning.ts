import { withComments } from "@linted/core";
import { type AST, parseJSON } from "jsonc-eslint-parser";
import { commentsOf, keyOf } from "../parser/nodes.js";

function contentOf(node: AST.JSONExpression | null, text: string): unknown {
  if (node === null) return null;
  if (node.type === "JSONArrayExpression") return node.elements.map((element) => contentOf(element, text));
  if (node.type === "JSONObjectExpression") {
    return { entries: node.properties.map((entry) => [keyOf(entry), contentOf(entry.value, text)]) };
  }
  if (node.type === "JSONTemplateLiteral") return node.quasis[0].value.cooked;
  if (node.type === "JSONLiteral" && typeof node.value === "string") return node.value;
  // Numbers count digit by digit: a double would lose some.
  return { written: text.slice(...node.range).replaceAll(/\s/gu, "") };
}

/** The data in its order, and the comments. */
export function meaningOf(text: string): unknown {
  const program = parseJSON(text);
  return withComments(contentOf(program.body[0].expression, text), commentsOf(program));
}
