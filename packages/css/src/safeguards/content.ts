import { type Allowances, withComments } from "@linted/core";
import { applyFixes, blanked, Part } from "@linted/core/internal";
import { isDialect } from "../parser/dialects.js";
import {
  isSpace,
  nameOf,
  outlineOf,
  type Span,
  type Statement,
  textOf,
  type Token,
  tokensOf,
  valueOf,
} from "../parser/outline.js";
import { tokenTypes } from "../parser/token-types.js";
import { tokenMeaning } from "./meaning.js";

/** Strings, addresses and other comments are matched so that the slashes in them do not count. */
const LINE_COMMENT = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|url\([^"')]*\)|\/\*[^]*?\*\/|(?<comment>\/\/.*)/giu;
const NUMBER = /^(?<sign>[+-]?)(?<digits>\d*\.?\d+(?:e[+-]?\d+)?)(?<unit>[^]*)$/iu;
const COLOUR = /^#[\da-f]{3,8}$/iu;
const CASELESS = /^(?:even|from|odd|to|[+-]?\d*n(?:-\d*)?)$/iu;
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

function isComment({ type }: Token): boolean {
  return type === tokenTypes.Comment;
}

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

function headOf(statement: Statement, isBuilt: boolean, { classesIn }: Allowances): unknown {
  const { kind, head } = statement;
  if (kind === "rule") return selectorMeaning(head.tokens);
  const [name, value] = [nameOf(statement), valueOf(statement)];
  if (kind === "at-rule" && name === "apply") return [name, classesIn(textOf(value))];
  if (kind === "at-rule" && TAKES_SELECTOR.test(name)) return [name, selectorMeaning(value ?? [])];

  const words = withoutIdleTokens(value ?? head.tokens, isBuilt ? IN_DIALECT : IN_VALUE).map(valueMeaning);
  const isMediaQuery = kind === "at-rule" && name === "media";
  const key = textOf(head.tokens.slice(0, value ? head.tokens.length - value.length : 0)).replaceAll(/\s/gu, "");
  return [
    /^(?:--|[$@].*:)/u.test(key) ? key : key.toLowerCase(),
    words.map((word) => (isMediaQuery && /^[a-z][a-z-]*$/iu.test(word) ? word.toLowerCase() : word)),
  ];
}

/** All that printing must leave of a style sheet, or of the declarations in an attribute. It takes SCSS and Less too. */
export function contentOf(text: string, allowances: Allowances): unknown {
  const lineComments = [...text.matchAll(LINE_COMMENT)].filter(({ groups }) => groups?.comment !== undefined);
  const comments = lineComments.map(({ index, 0: { length } }) => ({ start: index, end: index + length }));
  const plain = without(text, comments);
  const blockComments = tokensOf(plain).filter(isComment);
  const outline = outlineOf(without(plain, blockComments));
  if (outline.children.length === 0 && outline.text.replaceAll(";", "").trim() !== "") {
    throw new Error("Its brackets do not pair up.");
  }

  function ofStatement(statement: Statement): Part {
    const isBuilt = isDialect(statement, outline) && !statement.head.text.includes("$");
    const content = [headOf(statement, isBuilt, allowances), statement.block?.children.map(ofStatement)];
    return new Part([statement.start, statement.end], content);
  }

  return withComments(
    outline.children.map(ofStatement),
    [...comments, ...blockComments].map(({ start, end }) => ({ range: [start, end] })),
  );
}
