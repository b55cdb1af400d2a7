import { type Allowances, withComments } from "@linted/core";
import { applyFixes, blanked, Part } from "@linted/core/internal";
import { isDialect } from "../parser/dialects.js";
import { nameOf, type Outline, outlineOf, type Statement, valueOf } from "../parser/outline.js";
import { isComment, isSpace, termsOf, type Span, textOf, type Token, tokensOf } from "../parser/tokens.js";
import { tokenTypes } from "../parser/token-types.js";
import { isInstruction, isLessMixin, isNestedProperty } from "../parser/preprocessors.js";
import type { Syntax } from "../files.js";
import { tokenMeaning } from "./meaning.js";

/** Strings, addresses and other comments are matched so that the slashes in them do not count. */
const LINE_COMMENT = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|url\([^"')]*\)|\/\*[^]*?\*\/|(?<comment>\/\/.*)/giu;
const NUMBER = /^(?<sign>[+-]?)(?<digits>\d*\.?\d+(?:e[+-]?\d+)?)(?<unit>[^]*)$/iu;
const COLOUR = /^#[\da-f]{3,8}$/iu;
const CASELESS = /^(?:even|from|odd|to|[+-]?\d*n(?:-\d*)?)$/iu;
/** A compiler passes on a script, and a custom property in a condition, which may be only white space. */
const PASSED_ON = /expression\(|^@(?:container|import|supports)\b[^]*\(\s*--/iu;
const FILLED_IN_LESS = /[$@]\{|(?:%|replace)\(/u;
const TAKES_SELECTOR = /^(?:at-root|custom-selector|custom-variant|extend|nest|page|scope)$/u;

/** The tokens after which, and before which, white space says nothing. */
interface Joints {
  readonly after: RegExp;
  readonly before: RegExp;
}

const IN_SELECTOR: Joints = { after: /^(?:[,>+~=[]|.*\()$/u, before: /^[,>+~=\])]$/u };
const IN_VALUE: Joints = { after: /^(?:[!*,/:;<=>[{]|.*[()])$/u, before: /^[!()*,/:;<=>\]{}]$/u };
/** A build may read `*` and `/` as a part of a name. */
const IN_DIALECT: Joints = { after: /^(?:[!,:;<=>[{]|.*\()$/u, before: /^[!),:;<=>\]{}]$/u };

/** To a compiler, the white space around a sign or outside a bracket tells a list from a sum or a call. */
const IN_EXPRESSION: Joints = { after: /^(?:[!*,/:;<=>[{]|.*\()$/u, before: /^[!)*,/:;<=>\]}]$/u };

/** Blanks take their place, so that no position moves. */
function without(text: string, spans: readonly Span[]): string {
  return applyFixes(
    text,
    spans.map(({ start, end }) => ({ fix: { range: [start, end], text: blanked(text.slice(start, end)) } })),
  );
}

function withoutIdleTokens(tokens: readonly Token[], { after, before }: Joints): Token[] {
  return tokens.filter((token, index) => {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    if (token.text === ";") return (isSpace(next) ? tokens[index + 2] : next)?.text !== "}";
    if (!isSpace(token)) return true;
    return previous && next && !isSpace(previous) && !after.test(previous.text) && !before.test(next.text);
  });
}

/** A token, whatever the spelling of its number, its unit or its colour. */
function valueMeaning(token: Token): string {
  if (isSpace(token)) return " ";
  const { sign = "", digits, unit = "" } = NUMBER.exec(token.text)?.groups ?? {};
  if (digits !== undefined) return `${sign}${Number(digits)}${unit.toLowerCase()}`;
  if (token.type === tokenTypes.Url) return token.text.replaceAll(/(?<=\()\s+|\s+(?=\)$)/gu, "");
  return COLOUR.test(token.text) || /^important$/iu.test(token.text) ? token.text.toLowerCase() : tokenMeaning(token);
}

/** Only keywords may change their case. An attribute's value may gain quotes. */
function selectorMeaning(tokens: readonly Token[]): string {
  const words = withoutIdleTokens(tokens, IN_SELECTOR).map((token, index, all) => {
    const { type, text } = token;
    const previous = all[index - 1]?.text;
    if (previous === "=") return type === tokenTypes.String ? tokenMeaning(token) : `"${text}"`;
    if (isSpace(token) || type === tokenTypes.String || text.endsWith("%")) return valueMeaning(token);
    return previous === ":" || (previous !== "." && CASELESS.test(text)) ? text.toLowerCase() : text;
  });
  return words.join("").replaceAll(/(?<=:nth-[\w-]+\()[^)]*?(?= of |\))/gu, (formula) => formula.replaceAll(" ", ""));
}

/** A comma before `)` makes a list of a lone value, and says nothing in a longer list or a map. */
function withoutTrailingCommas(tokens: readonly Token[]): Token[] {
  const terms = termsOf(tokens);
  const idle = new Set<number>();
  const isList: boolean[] = [];
  for (const [index, { text, depth, start }] of terms.entries()) {
    isList.length = depth + 1;
    if (text === "," && isList[depth] && terms[index + 1]?.text === ")") idle.add(start);
    if (text === "," || text === ":") isList[depth] = true;
  }
  return tokens.filter(({ start }) => !idle.has(start));
}

/** Names, units and colours keep their letter case here, since a compiler can compare them, or make a name of them. */
function expressionMeaning(statement: Statement): string[] {
  const { syntax, kind, head } = statement;
  const tokens = syntax === "scss" ? withoutTrailingCommas(head.tokens) : head.tokens;
  // What is put into such a string is not escaped, and may hold the other kind of quote.
  const keepsQuotes =
    syntax === "less"
      ? FILLED_IN_LESS.test(head.text)
      : head.text.startsWith("--") && textOf(valueOf(statement)).includes("#{");
  return withoutIdleTokens(tokens, IN_EXPRESSION).flatMap((token, index, all) => {
    if (isSpace(token)) return kind === "at-rule" && index === 1 ? [] : " ";
    if (all[index - 1]?.text === "}" || (keepsQuotes && token.type === tokenTypes.String)) return token.text;
    const { sign = "", digits, unit = "" } = NUMBER.exec(token.text)?.groups ?? {};
    return digits === undefined ? tokenMeaning(token) : `${sign}${Number(digits)}${unit}`;
  });
}

function headOf(statement: Statement, outline: Outline, { classesIn }: Allowances): unknown {
  const { syntax, kind, head } = statement;
  if (syntax !== "css" && PASSED_ON.test(head.text)) return head.text;
  if (isNestedProperty(statement) || isLessMixin(statement)) return expressionMeaning(statement);
  if (kind === "rule" || (isInstruction(statement) && head.text.startsWith("&"))) return selectorMeaning(head.tokens);
  const [name, value] = [nameOf(statement), valueOf(statement)];
  if (kind === "at-rule" && name === "apply") return [name, classesIn(textOf(value))];
  if (kind === "at-rule" && TAKES_SELECTOR.test(name)) return [name, selectorMeaning(value ?? [])];
  if (syntax !== "css" && isDialect(statement, outline)) return expressionMeaning(statement);

  const isBuilt = isDialect(statement, outline) && !head.text.includes("$");
  const words = withoutIdleTokens(value ?? head.tokens, isBuilt ? IN_DIALECT : IN_VALUE).map(valueMeaning);
  const isMediaQuery = kind === "at-rule" && name === "media";
  const key = textOf(head.tokens.slice(0, value ? head.tokens.length - value.length : 0)).replaceAll(/\s/gu, "");
  return [
    syntax !== "css" || /^(?:--|[$@].*:)/u.test(key) ? key : key.toLowerCase(),
    words.map((word) => (isMediaQuery && /^[a-z][a-z-]*$/iu.test(word) ? word.toLowerCase() : word)),
  ];
}

/** CSS has none, and yet some builds take them. */
function lineCommentsIn(text: string): Span[] {
  const matches = [...text.matchAll(LINE_COMMENT)].filter(({ groups }) => groups?.comment !== undefined);
  return matches.map(({ index, 0: { length } }) => ({ start: index, end: index + length }));
}

/** All that printing must leave of a style sheet, or of the declarations in an attribute. */
export function contentOf(text: string, syntax: Syntax, allowances: Allowances): unknown {
  const strayComments = syntax === "css" ? lineCommentsIn(text) : [];
  const plain = without(text, strayComments);
  const comments = tokensOf(plain, syntax).filter(isComment);
  const outline = outlineOf(without(plain, comments), syntax);
  if (outline.children.length === 0 && outline.text.replaceAll(";", "").trim() !== "") {
    throw new Error("Its brackets do not pair up.");
  }

  function ofStatement(statement: Statement): Part {
    const content = [headOf(statement, outline, allowances), statement.block?.children.map(ofStatement)];
    return new Part([statement.start, statement.end], content);
  }

  return withComments(
    outline.children.map(ofStatement),
    [...strayComments, ...comments].map(({ start, end }) => ({ range: [start, end] })),
  );
}
