import { isDialect } from "../parser/dialects.js";
import { nameOf, type Outline, outlineOf, type Statement, valueOf } from "../parser/outline.js";
import { isSpace, textOf, type Token } from "../parser/tokens.js";
import { tokenTypes } from "../parser/token-types.js";
import type { Syntax } from "../files.js";

const SELECTOR_ENDS_PART = /^(?:[,>+~=[]|.*\()$/u;
const SELECTOR_STARTS_PART = /^[,>+~=\])]$/u;
const SIGN = /^[+-]$/u;
const CONDITIONS = /^@(?:media|container|supports|import)\b(?![^]*selector\()/iu;

/**
 * Whether the head is kept as written: scripts can read a custom property's text, and only its own tool knows a
 * dialect's.
 */
export function isVerbatim(statement: Statement, outline: Outline): boolean {
  const { kind, head } = statement;
  return (
    kind === "comment" ||
    head.text.startsWith("--") ||
    head.tokens.some(({ type }) => type === tokenTypes.Comment) ||
    isDialect(statement, outline)
  );
}

/** A token, with the choice of quotes left out. */
export function tokenMeaning({ type, text }: Token): string {
  return type === tokenTypes.String ? `"${text.slice(1, -1)}"` : text;
}

/**
 * The tokens of a head, with the white space that matters: descendant combinators, and that around signs in `calc()`.
 */
export function headMeaning({ kind, head }: Statement, tokens: readonly Token[]): string[] {
  const holdsValues = kind === "declaration" || CONDITIONS.test(head.text);
  return tokens.flatMap((token, index) => {
    if (!isSpace(token)) return tokenMeaning(token);
    const before = tokens[index - 1]?.text ?? "";
    const after = tokens[index + 1]?.text ?? "";
    if (holdsValues) return SIGN.test(before) || SIGN.test(after) ? " " : [];
    return before.startsWith("@") || SELECTOR_ENDS_PART.test(before) || SELECTOR_STARTS_PART.test(after) ? [] : " ";
  });
}

/** What formatting must leave as it is. */
export function meaningOf(text: string, syntax: Syntax = "css"): unknown {
  const outline = outlineOf(text, syntax);

  function ofHead(statement: Statement): unknown {
    if (!isVerbatim(statement, outline)) return headMeaning(statement, statement.head.tokens);
    return statement.kind === "declaration" ? [nameOf(statement), textOf(valueOf(statement))] : statement.head.text;
  }

  function ofStatement(statement: Statement): unknown {
    return [ofHead(statement), statement.block?.children.map(ofStatement)];
  }

  return outline.children.map(ofStatement);
}
