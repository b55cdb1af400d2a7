import type { Lexer } from "@eslint/css-tree";
import { isImportant, nameOf, type Statement, valueOf } from "../parser/outline.js";
import { isEvaluated, isInterpolated, isLiteral, mayVanish } from "../parser/preprocessors.js";
import { tokenTypes } from "../parser/token-types.js";
import { isNumeric, phraseOf, type Term, termsOf, unitOf } from "../parser/tokens.js";
import { declarationsAmong, outlineRule, type Rule } from "./outline-rule.js";

/** These add up, or serve different browsers. Less joins the values of a name that ends in a plus. */
const REPEATABLE = /^(?:src|composes|compose-with)$|\+_?$/u;
/** What a browser that knows the property may still lack: a function, a vendor's keyword, a hack or a newer unit. */
const NOVELTY = /\($|^-[a-z]|\\|^[$@]|^unit (?!(?:px|pt|em|%|m?s|deg)?$)/u;

/** What a browser must know in order to take a term. */
function kindOf(term: Term, lexer: Lexer): string {
  const { type, text, within } = term;
  if (isNumeric(term)) return `unit ${text.endsWith("%") ? "%" : unitOf(term)}`;
  if (type === tokenTypes.String || type === tokenTypes.Url || within === "var(") return "text";
  const isColour =
    type === tokenTypes.Hash
      ? /^#(?:\w{3}){1,2}$/u.test(text)
      : isLiteral(term) && !lexer.matchType("named-color", text).error;
  return isColour ? "colour" : text.toLowerCase();
}

function isFallback(earlier: Statement, later: Statement, areNeighbours: boolean, lexer: Lexer): boolean {
  const [before = [], after = []] = [earlier, later].map((declaration) => termsOf(valueOf(declaration)));
  if (phraseOf(before) === phraseOf(after)) return false;
  if (mayVanish(later)) return true;
  if (nameOf(later).startsWith("--") || isImportant(earlier) !== isImportant(later)) return false;
  if (areNeighbours && (isEvaluated(earlier) || isEvaluated(later))) return true;
  const needsOf = (terms: readonly Term[]): string =>
    terms
      .map((term) => kindOf(term, lexer))
      .filter((kind) => areNeighbours || NOVELTY.test(kind))
      .join(" ");
  return needsOf(before) !== needsOf(after);
}

export const rule: Rule = outlineRule(
  "Disallow a property that a block sets twice, unless the first is a fallback",
  function* ({ statements }, { sourceCode }) {
    for (const { block } of statements) {
      const declarations = declarationsAmong(block?.children ?? []);
      const latest = new Map<string, Statement>();
      for (const [index, declaration] of declarations.entries()) {
        const name = nameOf(declaration);
        const earlier = latest.get(name);
        latest.set(name, declaration);
        if (!earlier || REPEATABLE.test(name) || isInterpolated(name)) continue;
        if (isFallback(earlier, declaration, earlier === declarations[index - 1], sourceCode.lexer)) continue;
        yield {
          at: declaration.head,
          message: `'${name}' is set twice in this block, so one of the two has no effect.`,
        };
      }
    }
  },
);
