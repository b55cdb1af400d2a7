import type { AST } from "eslint";
import type { Node } from "oxc-parser";

const SPACE = /^#!.*|\s*/uy;
const WORD = /#?(?:[\p{ID_Continue}$\u200C\u200D]|\\u(?:\{\w+\})?)+/uy;
const PUNCTUATOR = /\.\.\.|\?\.(?!\d)|=>|\+\+|--|[!=]==|(?:>{1,3}|<<?|\*\*?|&&?|\|\|?|\?\?|[!%+/=^-])=?|[^]/uy;

const KEYWORDS = `break case catch class const continue debugger default delete do else enum export extends finally for
  function if implements import in instanceof interface let new package private protected public return static super
  switch this throw try typeof var void while with yield`;

/** The types of the words that are no identifiers, unless the tree has them as one. */
const RESERVED: ReadonlyMap<string, string> = new Map([
  ...KEYWORDS.split(/\s+/u).map((word) => [word, "Keyword"] as const),
  ["true", "Boolean"],
  ["false", "Boolean"],
  ["null", "Null"],
]);

const LITERAL_TYPES: Readonly<Record<string, string>> = { bigint: "Numeric", number: "Numeric", string: "String" };

/** The angle brackets of these are no part of an operator such as `>>`. */
const BRACKETED = new Set([
  "JSXClosingElement",
  "JSXClosingFragment",
  "JSXOpeningElement",
  "JSXOpeningFragment",
  "TSTypeAssertion",
  "TSTypeParameterDeclaration",
  "TSTypeParameterInstantiation",
]);

/** By where they start, the stretches that only the tree can tell, such as a pattern. One without a type is a comment. */
export type Marks = Map<number, { readonly end: number; readonly type?: string }>;

export type Locate = (start: number, end: number) => AST.SourceLocation;

export function patternOf(literal: string): { flags: string; pattern: string } {
  const slash = literal.lastIndexOf("/");
  return { flags: literal.slice(slash + 1), pattern: literal.slice(1, slash) };
}

/** The type of the token that a node is, where the text alone does not tell it. */
function tokenTypeOf(node: Node, parent: Node): string | undefined {
  const { type } = node;
  if (type === "Literal") {
    if ("regex" in node) return "RegularExpression";
    return parent.type === "JSXAttribute" ? "JSXText" : LITERAL_TYPES[typeof node.value];
  }
  if (type === "TemplateElement") return "Template";
  return type === "JSXText" || type === "JSXIdentifier" ? type : undefined;
}

export function markTokens(node: Node, parent: Node, marks: Marks): void {
  const { type, start, end } = node;
  if (type === "Identifier") {
    // A reserved word is a name after a dot, say, but not in `import.meta`.
    const isName = RESERVED.has(node.name) && parent.type !== "MetaProperty";
    if (isName) marks.set(start, { end: start + node.name.length, type });
  } else if (BRACKETED.has(type)) {
    marks.set(start, { end: start + 1, type: "Punctuator" });
    if (type !== "TSTypeAssertion") marks.set(end - 1, { end, type: "Punctuator" });
  } else {
    const tokenType = tokenTypeOf(node, parent);
    if (tokenType !== undefined) marks.set(start, { end, type: tokenType });
  }
}

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function typeOfWord(word: string): string {
  return RESERVED.get(word) ?? (word.startsWith("#") ? "PrivateIdentifier" : "Identifier");
}

/** Between the marks there is nothing but words and punctuation. */
export function tokensOf(text: string, marks: Marks, locate: Locate): AST.Token[] {
  const tokens: object[] = [];

  function add(type: string, start: number, end: number): void {
    const value = text.slice(type === "PrivateIdentifier" ? start + 1 : start, end);
    const token = { type, loc: locate(start, end), range: [start, end], value };
    tokens.push(type === "RegularExpression" ? { ...token, regex: patternOf(value) } : token);
  }

  function readAt(start: number): number {
    const mark = marks.get(start);
    if (mark?.type !== undefined) add(mark.type, start, mark.end);
    if (mark) return mark.end;
    const spaceEnd = endOf(SPACE, text, start);
    if (spaceEnd > start) return spaceEnd;
    const wordEnd = endOf(WORD, text, start);
    const end = wordEnd > start ? wordEnd : endOf(PUNCTUATOR, text, start);
    add(wordEnd > start ? typeOfWord(text.slice(start, end)) : "Punctuator", start, end);
    return end;
  }

  for (let offset = 0; offset < text.length;) offset = readAt(offset);
  return tokens as AST.Token[];
}
