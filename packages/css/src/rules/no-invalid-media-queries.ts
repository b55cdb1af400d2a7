import type { Lexer } from "@eslint/css-tree";
import { DISCRETE_FEATURES, MEDIA_TYPES, RANGE_FEATURES, RETIRED_MEDIA_TYPES } from "../facts/media.js";
import { valueNamesIn } from "../parser/dialects.js";
import { nameOf, type Statement, valueOf } from "../parser/outline.js";
import { isLiteral } from "../parser/preprocessors.js";
import { tokenTypes } from "../parser/token-types.js";
import { contentsOf, phraseOf, spanOver, splitAt, type Term, termsOf } from "../parser/tokens.js";
import { didYouMean, type Fault, outlineRule, type Rule } from "./outline-rule.js";

const BOUND = /^(?:min|max)-/u;
const FEATURES = [
  ...DISCRETE_FEATURES.keys(),
  ...[...RANGE_FEATURES.keys()].flatMap((name) => [name, `min-${name}`, `max-${name}`]),
];

/** A lone word, unless it is a vendor's, a custom query's or an old browser's hack. */
function wordIn([term, other]: readonly Term[]): string | undefined {
  const isWord = term?.type === tokenTypes.Ident && !other && !/^-|--|\\/u.test(term.text);
  return isWord ? term.text.toLowerCase() : undefined;
}

function valueFault(value: readonly Term[], name: string, grammar: string, lexer: Lexer): string | undefined {
  const text = phraseOf(value);
  if (/^var\(/iu.test(text)) return "A media query cannot read a custom property.";
  const isPlain = value.every((term) => (isLiteral(term) && !term.text.includes("\\")) || term.text === "/");
  const isComputed = !isPlain || (grammar !== "<ratio>" && value.length > 1 && value.some(({ text }) => text === "/"));
  if (isComputed || !lexer.match(grammar, text).error) return undefined;
  return `Invalid value '${text}' for the media feature '${name}'. Expected ${grammar}.`;
}

/** The faults in what stands between one pair of parentheses. */
function* featureFaults(terms: readonly Term[], lexer: Lexer): Generator<Fault> {
  const parts = splitAt(/^[:<=>]$/u, terms);
  const isPlain = terms[1]?.text === ":";
  const named = isPlain ? parts[0] : parts.find((part) => wordIn(part) !== undefined);
  const name = named && wordIn(named);
  if (!named || name === undefined) return;

  const at = spanOver(named);
  const grammar = DISCRETE_FEATURES.get(name) ?? RANGE_FEATURES.get(name.replace(BOUND, ""));
  if (grammar === undefined) {
    yield { at, message: `Unknown media feature '${name}'.${didYouMean(name, FEATURES)}` };
  } else if (!isPlain && (BOUND.test(name) || (parts.length > 1 && DISCRETE_FEATURES.has(name)))) {
    yield { at, message: `The media feature '${name}' needs a colon and a value.` };
  } else {
    for (const value of parts.filter((part) => part !== named)) {
      const message = valueFault(value, name, grammar, lexer);
      if (message !== undefined) yield { at: spanOver(value), message };
    }
  }
}

function* typeFaults(query: readonly Term[]): Generator<Fault> {
  const [first, next] = query.slice(/^(?:only|not)$/iu.test(query[0]?.text ?? "") ? 1 : 0);
  const type = first && wordIn([first]);
  if (!first || type === undefined || MEDIA_TYPES.includes(type) || next?.isApart === false) return;
  // The negation of a type that matches nothing always holds.
  if (query[0]?.text.toLowerCase() === "not") return;
  const message = RETIRED_MEDIA_TYPES.includes(type)
    ? `The media type '${type}' matches no device.`
    : `Unknown media type '${type}'.${didYouMean(type, MEDIA_TYPES)}`;
  yield { at: first, message };
}

function* faultsOf(statement: Statement, lexer: Lexer): Generator<Fault> {
  const terms = termsOf(valueOf(statement));
  for (const query of splitAt(/^,$/u, terms)) yield* typeFaults(query);
  for (const [index, term] of terms.entries()) {
    if (term.within !== "") continue;
    if (/^(?:and|not|or)\($/iu.test(term.text)) {
      yield { at: term, message: `Without a space, '${term.text}' starts a call, and the query never matches.` };
    }
    const isValue = /^[:<=>]$/u.test(terms[index - 1]?.text ?? "");
    if (term.text === "(" && !isValue) yield* featureFaults(contentsOf(terms, index), lexer);
  }
}

export const rule: Rule = outlineRule(
  "Disallow media types, features and values with which a query never matches",
  function* (outline, { sourceCode: { lexer } }) {
    const ownNames = valueNamesIn(outline);
    for (const statement of outline.statements) {
      if (statement.kind !== "at-rule" || nameOf(statement) !== "media") continue;
      if (!statement.head.tokens.some(({ text }) => ownNames.has(text))) yield* faultsOf(statement, lexer);
    }
  },
);
