import type { Lexer } from "@eslint/css-tree";
import { MATH_CALL } from "./facts/math.js";
import { nameOf, type Statement, valueOf } from "../parser/outline.js";
import { tokenTypes } from "../parser/token-types.js";
import { contentsOf, isNumeric, phraseOf, spanOver, splitAt, type Term, termsOf, unitOf } from "../parser/tokens.js";
import { declarationsAmong, type Fault, outlineRule, type Rule } from "./outline-rule.js";

/** It is not known where a variable or another function takes part. */
type Kind = "dimension" | "number" | undefined;

/** Sass and Less work out the other functions themselves, by their own rules. */
const LEFT_TO_BROWSERS = /calc\($/u;
/** All that these add up or choose from must be of one kind, which is then theirs. */
const GROUP = /^(?:calc|clamp|max|min)?\($/iu;
const BUILD_VARIABLE = /[$@{]/u;

/** The `+` or `-` between two operands that a term is or holds, if it lacks white space on a side. */
function unspacedSign(term: Term, previous: Term | undefined, next: Term | undefined): string | undefined {
  const unit = unitOf(term);
  if (/^[a-z]*-\w/u.test(unit) || (unit.endsWith("-") && next?.text !== ")")) return "-";
  const [sign] = /^[+-](?![a-z]*-)/iu.exec(term.text) ?? [];
  if (sign === undefined || !(isNumeric(previous) || previous?.text === ")")) return undefined;
  return term.text === sign && term.isApart && next?.isApart === true ? undefined : sign;
}

function kindsIn(group: readonly Term[]): Set<Kind> {
  return new Set(splitAt(/^[+,-]$/u, group).map(kindOfProduct));
}

function kindOfFactor(factor: readonly Term[]): Kind {
  const [first] = factor;
  if (factor.length === 1 && isNumeric(first)) return first?.type === tokenTypes.Number ? "number" : "dimension";
  const contents = contentsOf(factor, 0);
  if (!GROUP.test(first?.text ?? "") || contents.length !== factor.length - 2) return undefined;
  const kinds = [...kindsIn(contents)];
  return kinds.length === 1 ? kinds[0] : undefined;
}

function kindOfProduct(product: readonly Term[]): Kind {
  const factors = splitAt(/^[*/]$/u, product);
  const kinds = factors.map(kindOfFactor);
  const dimensions = factors.filter((_, index) => kinds[index] === "dimension");
  if (kinds.includes(undefined) || dimensions.length > 1) return undefined;
  const start = dimensions[0]?.[0];
  if (!start) return "number";
  return product[product.indexOf(start) - 1]?.text === "/" ? undefined : "dimension";
}

/** Whether the property takes the value, and would not with a plain number in the place of one calculation. */
function needsUnit(declaration: Statement, value: readonly Term[], call: readonly Term[], lexer: Lexer): boolean {
  const [terms = []] = splitAt(/^!$/u, value);
  const withNumber = terms.flatMap((term) => {
    if (term === call[0]) return { ...term, text: "1" };
    return call.includes(term) ? [] : term;
  });
  const takes = (each: readonly Term[]): boolean => !lexer.matchProperty(nameOf(declaration), phraseOf(each)).error;
  return takes(terms) && !takes(withNumber);
}

function* faultsOf(declaration: Statement, lexer: Lexer): Generator<Fault> {
  const calculation = declaration.syntax === "css" ? MATH_CALL : LEFT_TO_BROWSERS;
  const terms = termsOf(valueOf(declaration));
  for (const [index, term] of terms.entries()) {
    const sign = calculation.test(term.within) ? unspacedSign(term, terms[index - 1], terms[index + 1]) : undefined;
    if (sign !== undefined) yield { at: term, message: `In a calculation, '${sign}' needs a space on each side.` };
    if (!GROUP.test(term.text) || !calculation.test(terms[index + 1]?.within ?? "")) continue;

    const contents = contentsOf(terms, index);
    const [kinds, whole] = [kindsIn(contents), terms.slice(index, index + contents.length + 2)];
    if (kinds.has("number") && kinds.has("dimension")) {
      yield {
        at: spanOver(whole),
        message: "This mixes a plain number with a value that has a unit. Even 0 needs one here.",
      };
    } else if (term.depth === 0 && kindOfFactor(whole) === "number" && needsUnit(declaration, terms, whole, lexer)) {
      yield {
        at: spanOver(whole),
        message: `This comes to a plain number, and '${nameOf(declaration)}' needs a unit.`,
      };
    }
  }
}

export const rule: Rule = outlineRule(
  "Disallow calculations with an unspaced `+` or `-`, or with a number that lacks its unit",
  ({ statements }, { sourceCode: { lexer } }) =>
    declarationsAmong(statements)
      .filter(({ head }) => head.text.includes("(") && !BUILD_VARIABLE.test(head.text))
      .flatMap((declaration) => [...faultsOf(declaration, lexer)]),
);
