import { type DataDocument, schemaRule, type Spot } from "@linted/core";
import type { AST as Source, Rule } from "eslint";
import type { AST } from "toml-eslint-parser";
import { dataOf, type Entry, rootOf } from "../parser/entries.js";

const SCHEMA_COMMENT = /^:schema\s+(?<reference>\S+)/u;

type Declared = DataDocument["declared"];

/** As for Taplo and Tombi, the comment counts only above all data. */
function schemaCommentOf({ comments, tokens: [first] }: AST.TOMLProgram): Declared {
  const leading = comments.filter(({ range }) => range[0] < (first?.range[0] ?? Infinity));
  for (const { value, range } of leading) {
    const reference = SCHEMA_COMMENT.exec(value)?.groups?.reference;
    if (reference !== undefined) return { reference: reference === "none" ? "" : reference, range };
  }
  return undefined;
}

function schemaKeyOf({ children }: Entry): Declared {
  const node = children.get("$schema")?.node;
  const isString = node?.type === "TOMLValue" && node.kind === "string";
  return isString ? { reference: node.value, range: node.range } : undefined;
}

/** JSON has no dates, so schemas describe them as strings. */
function asJson(scalar: AST.TOMLValue): unknown {
  return "datetime" in scalar ? scalar.datetime.toUpperCase().replace(" ", "T") : scalar.value;
}

function locate(root: Entry, { path, inKey }: Spot): Source.Range {
  const { key, node } = path.reduce((entry, step) => entry.children.get(step) ?? entry, root);
  // Underlining a whole collection would hide the findings inside it.
  const isScalar = node?.type === "TOMLValue";
  if (key && (inKey || !isScalar)) return key.range;
  if (!node) return [0, 0];
  return isScalar ? node.range : [node.range[0], node.range[0] + 1];
}

function documentOf({ sourceCode }: Rule.RuleContext): DataDocument {
  const program = sourceCode.ast as unknown as AST.TOMLProgram;
  const root = rootOf(program);
  return {
    declared: schemaCommentOf(program) ?? schemaKeyOf(root),
    read: () => dataOf(root, asJson),
    locate: (spot) => locate(root, spot),
  };
}

export const schema: Rule.RuleModule = schemaRule((context) => [documentOf(context)]);
