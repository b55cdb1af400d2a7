// What Sass and Less add to CSS, as far as it takes to tell which statements are CSS as they stand.
import { nameOf, type Statement, valueOf } from "./outline.js";
import { tokenTypes } from "./token-types.js";
import { isNumeric, type Term, termsOf, type Token, unitOf } from "./tokens.js";

const SASS_AT_RULES = new Set(
  "at-root content debug each else elseif error extend for forward function if include mixin return use warn while".split(
    " ",
  ),
);
const SASS_VARIABLE = /^(?:[\w-]+\.)?\$/u;
const SASS_NESTED_PROPERTY = /^(?:[\w-]|#\{[^}]*\})+\s*:(?:\s|$)/u;

const LESS_VARIABLE = /^@(?!page\s+:)[^\s:({]+\s*:/iu;
const LESS_RULESET_CALL = /^@[\w-]+\(\s*\)/u;
const LESS_CALL = /^(?:[.#&]|[\w-]+\()/u;
const LESS_MIXIN = /^[.#][^\s:(,]+\s*\(/u;

const INTERPOLATION = /[#$@]\{/u;
const EVALUATED_WORD = /^(?:and|false|not|null|or|true)$/u;
const WORDS = new Set([tokenTypes.Hash, tokenTypes.Ident, tokenTypes.String, tokenTypes.Url]);

/** A variable that is set, in either language. */
export function isAssignment({ syntax, head }: Statement): boolean {
  return syntax !== "css" && (syntax === "less" ? LESS_VARIABLE : SASS_VARIABLE).test(head.text);
}

/** The definition of a mixin in Less, where it looks like a rule. */
export function isLessMixin({ syntax, kind, head }: Statement): boolean {
  return syntax === "less" && kind === "rule" && LESS_MIXIN.test(head.text);
}

/** Whether it speaks to the compiler and is no CSS, as an assignment, a call or a loop. */
export function isInstruction(statement: Statement): boolean {
  const { syntax, kind, head, block } = statement;
  if (syntax === "css" || kind === "rule" || kind === "comment") return false;
  if (isAssignment(statement)) return true;
  if (syntax === "scss") return kind === "at-rule" ? SASS_AT_RULES.has(nameOf(statement)) : head.text.startsWith("@");
  return kind === "at-rule" ? !block && LESS_RULESET_CALL.test(head.text) : LESS_CALL.test(head.text);
}

/** As in `font: { size: 1rem }`. */
export function isNestedProperty({ syntax, kind, head }: Statement): boolean {
  return syntax === "scss" && kind === "rule" && SASS_NESTED_PROPERTY.test(head.text);
}

export function isInterpolated(text: string): boolean {
  return INTERPOLATION.test(text);
}

/** Whether a compiler passes it on as it is written. */
export function isLiteral(token: Token): boolean {
  const { type, text } = token;
  if (isNumeric(token)) return !unitOf(token).includes("-");
  if (type === tokenTypes.Url) return !/[$@]|#\{|\(.*\(/u.test(text);
  return WORDS.has(type) && !isInterpolated(text) && !EVALUATED_WORD.test(text) && text !== "-";
}

/** Any function but these two may be the project's own, or one that the compiler overloads. */
function isPlainTerm(term: Term, index: number, terms: readonly Term[]): boolean {
  if (term.text === ",") return index < terms.length - 1;
  if (/^(?:[!)]|var\(|url\()$/iu.test(term.text)) return true;
  return isLiteral(term) && (index === 0 || term.isApart || /[!(,]$/u.test(terms[index - 1]?.text ?? ""));
}

/** Whether only the compiler can tell what a head comes to. */
export function isEvaluated(statement: Statement): boolean {
  const { syntax, kind, head } = statement;
  if (syntax === "css") return false;
  if (isInstruction(statement) || isInterpolated(head.text)) return true;
  if (kind === "rule") {
    return isNestedProperty(statement) || (syntax === "less" && /\swhen\b|:extend\(/u.test(head.text));
  }
  const terms = termsOf(valueOf(statement));
  if (kind === "declaration") return /\+_?$/u.test(nameOf(statement)) || !terms.every(isPlainTerm);
  return (
    nameOf(statement) === "import" ||
    terms.some((term) => !isLiteral(term) && !/^(?:[(),:<=>]|and|not|or|url\()$/u.test(term.text))
  );
}

/** Sass leaves out a declaration whose value comes to `null`. */
export function mayVanish(statement: Statement): boolean {
  const outermost = termsOf(valueOf(statement)).filter(({ depth }) => depth === 0);
  const isSure = (term: Term, index: number): boolean => isLiteral(term) && (index === 0 || term.isApart);
  const isModule = outermost[1]?.text === ".";
  return statement.syntax === "scss" && (isModule || !outermost.some(isSure));
}
