import type { ParseResult } from "@babel/parser";
import type { AST } from "eslint";
import { isBranch, syntaxKeysOf } from "../tree.js";

interface Located {
  readonly range: AST.Range;
  readonly loc: AST.SourceLocation;
}

interface Token extends Located {
  readonly type: string;
  readonly value: string;
}

interface BabelToken {
  /** A comment's type is a string. */
  readonly type: string | { readonly label: string; readonly keyword?: string };
  readonly value?: string;
  readonly start: number;
  readonly end: number;
  readonly loc: AST.SourceLocation;
}

const TYPE_BY_LABEL: Readonly<Record<string, string>> = {
  "#": "PrivateIdentifier",
  bigint: "Numeric",
  false: "Boolean",
  jsxName: "JSXIdentifier",
  jsxText: "JSXText",
  name: "Identifier",
  null: "Null",
  num: "Numeric",
  regexp: "RegularExpression",
  string: "String",
  true: "Boolean",
};
const CONTEXTUAL_KEYWORDS = new Set(["let", "static", "yield"]);

/** Babel gives a template's delimiters and a private name's `#` as tokens of their own. */
const PARTS_BY_TYPE: Readonly<Record<string, number>> = { PrivateIdentifier: 2, Template: 3 };

function labelOf(token: BabelToken | undefined): string {
  return typeof token?.type === "object" ? token.type.label : "";
}

/** The type of the token that starts with this part. */
function typeAt(parts: readonly BabelToken[], index: number): string {
  const { type, value = "" } = parts[index] ?? {};
  const label = labelOf(parts[index]);
  if (labelOf(parts[index + 1]) === "template") return "Template";
  const followsAttribute = labelOf(parts[index - 2]) === "jsxName" && labelOf(parts[index - 1]) === "=";
  if (label === "string" && followsAttribute) return "JSXText";
  if (label === "name" && CONTEXTUAL_KEYWORDS.has(value)) return "Keyword";
  return TYPE_BY_LABEL[label] ?? (typeof type === "object" && type.keyword !== undefined ? "Keyword" : "Punctuator");
}

function spanning(first: BabelToken, last: BabelToken = first): Located {
  return { range: [first.start, last.end], loc: { start: first.loc.start, end: last.loc.end } };
}

function tokensOf(all: readonly BabelToken[], text: string): Token[] {
  const parts = all.filter((token) => typeof token.type === "object" && token.type.label !== "eof");
  const tokens: Token[] = [];
  let done = 0;
  for (const [index, first] of parts.entries()) {
    if (index < done) continue;
    const type = typeAt(parts, index);
    done = index + (PARTS_BY_TYPE[type] ?? 1);
    const last = parts[done - 1] ?? first;
    const isDecoded = type === "PrivateIdentifier" || labelOf(first) === "jsxText";
    const value = isDecoded ? (last.value ?? "") : text.slice(first.start, last.end);
    tokens.push({ type, value, ...spanning(first, last) });
  }
  return tokens;
}

function commentsOf({ comments, program: { interpreter } }: ParseResult): unknown[] {
  const types = { CommentBlock: "Block", CommentLine: "Line", InterpreterDirective: "Hashbang" };
  return [...(interpreter ? [interpreter] : []), ...(comments ?? [])].map((comment) => ({
    type: types[comment.type],
    value: comment.value,
    ...spanning(comment as BabelToken),
  }));
}

/** Drops Babel's notes, which hold positions, and has each part of a template take in its delimiters. */
function reshape(node: unknown, templateParts: ReadonlyMap<number, Located>): void {
  if (!isBranch(node)) return;
  Reflect.deleteProperty(node, "extra");
  if (node.type === "TemplateElement") Object.assign(node, templateParts.get(Number(node.start) - 1));
  for (const key of syntaxKeysOf(node)) reshape(node[key], templateParts);
}

/** Babel's ESTree, with the tokens, comments and ranges that rules expect. */
export function asEspreeWould(file: ParseResult, text: string): AST.Program {
  const tokens = tokensOf(file.tokens as BabelToken[], text);
  const { body, range, loc } = file.program;
  const templateParts = tokens.filter(({ type }) => type === "Template");
  reshape(body, new Map(templateParts.map((part) => [part.range[0], { range: part.range, loc: part.loc }])));
  return { type: "Program", body, range, loc, tokens, comments: commentsOf(file) } as unknown as AST.Program;
}
