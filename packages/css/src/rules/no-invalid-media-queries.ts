import type { Lexer } from "@eslint/css-tree";
import { DISCRETE_FEATURES, MEDIA_TYPES, RANGE_FEATURES, RETIRED_MEDIA_TYPES } from "./facts/media.js";
import { valueNamesIn } from "../parser/dialects.js";
import { nameOf, type Statement, valueOf } from "../parser/outline.js";
import { isLiteral } from "../parser/preprocessors.js";
import { tokenTypes } from "../parser/token-types.js";
import { contentsOf, phraseOf, spanOver, splitAt, type Term, termsOf } from "../parser/tokens.js";
import { hintAmong, type Fault, outlineRule, type Rule } from "./outline-rule.js";

const BOUND = /^(?:min|max)-/u;
const JOINER = /^(?:and|not|or)$/u;
const FEATURES = [
  ...DISCRETE_FEATURES.keys(),
  ...[...RANGE_FEATURES.keys()].flatMap((name) => [name, `min-${name}`, `max-${name}`]),
];

/** A lone word, unless it is a vendor's, a custom query's or an old browser's hack. */
function wordIn([term, other]: readonly Term[]): string | undefined {
  const isWord = term?.type === tokenTypes.Ident && !other && !/^-|--|\\/u.test(term.text);
  return isWord ? term.text.toLowerCase() : undefined;
}

interface Reader {
  readonly lexer: Lexer;
  /** Whether a compiler may work out what the query says. */
  readonly isCompiled: boolean;
}

function valueFault(value: readonly Term[], name: string, grammar: string, reader: Reader): string | undefined {
  const text = phraseOf(value);
  if (/^var\(/iu.test(text)) return "A media query cannot read a custom property.";
  const isPlain = value.every((term) => (term.text === "/" ? !reader.isCompiled : isLiteral(term)));
  if (!isPlain || text.includes("\\") || !reader.lexer.match(grammar, text).error) return undefined;
  return `Invalid value '${text}' for the media feature '${name}'. Expected ${grammar}.`;
}

/** What is wrong with the form of the terms between one pair of parentheses. */
function formFault(terms: readonly Term[]): string | undefined {
  const outermost = terms.filter(({ depth }) => depth === terms[0]?.depth);
  const phrase = phraseOf(outermost).toLowerCase();
  const joiners = new Set(outermost.map(({ text }) => text.toLowerCase()).filter((text) => JOINER.test(text)));
  if (joiners.size > 1) return `Only parentheses can combine '${[...joiners].join("' with '")}'.`;
  if (/^--[\w-]+ ?[:<=>]/u.test(phrase)) return "A custom media query takes no value.";
  return /=[<=>]/u.test(phrase) ? "A media query compares with '<', '<=', '=', '>=' or '>'." : undefined;
}

function* featureFaults(terms: readonly Term[], reader: Reader): Generator<Fault> {
  const ofForm = reader.isCompiled ? undefined : formFault(terms);
  if (ofForm !== undefined) yield { at: spanOver(terms), message: ofForm };

  const parts = splitAt(/^[:<=>]$/u, terms);
  const isPlain = terms[1]?.text === ":";
  const named = isPlain ? parts[0] : parts.find((part) => wordIn(part) !== undefined);
  const name = named && wordIn(named);
  if (!named || name === undefined) return;

  const at = spanOver(named);
  const grammar = DISCRETE_FEATURES.get(name) ?? RANGE_FEATURES.get(name.replace(BOUND, ""));
  if (grammar === undefined) {
    yield { at, message: `Unknown media feature '${name}'.${hintAmong(name, FEATURES)}` };
  } else if (!isPlain && (BOUND.test(name) || (parts.length > 1 && DISCRETE_FEATURES.has(name)))) {
    yield { at, message: `The media feature '${name}' needs a colon and a value.` };
  } else {
    for (const value of parts.filter((part) => part !== named)) {
      const message = valueFault(value, name, grammar, reader);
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
    : `Unknown media type '${type}'.${hintAmong(type, MEDIA_TYPES)}`;
  yield { at: first, message };
}

function* faultsOf(statement: Statement, lexer: Lexer): Generator<Fault> {
  const terms = termsOf(valueOf(statement));
  const isCompiled = statement.syntax !== "css";
  for (const query of splitAt(/^,$/u, terms)) yield* typeFaults(query);
  for (const [index, term] of terms.entries()) {
    if (term.within !== "") continue;
    if (!isCompiled && /^(?:and|not|or)\($/iu.test(term.text)) {
      yield { at: term, message: `Without a space, '${term.text}' starts a call, and the query never matches.` };
    }
    const isValue = /^[:<=>]$/u.test(terms[index - 1]?.text ?? "");
    if (term.text === "(" && !isValue) yield* featureFaults(contentsOf(terms, index), { lexer, isCompiled });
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
