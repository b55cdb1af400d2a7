import { MATH_CALL } from "../facts/math.js";
import { valueOf } from "../parser/outline.js";
import { isNumeric, type Term, termsOf, unitOf } from "../parser/tokens.js";
import { declarationsAmong, outlineRule, type Rule } from "./outline-rule.js";

/** Sass and Less work out the other functions themselves, by their own rules. */
const LEFT_TO_BROWSERS = /calc\($/u;
const BUILD_VARIABLE = /[$@]|#\{/u;

/** The `+` or `-` between two operands that a term is or holds, if it lacks white space on a side. */
function unspacedSign(term: Term, previous: Term | undefined, next: Term | undefined): string | undefined {
  if (unitOf(term).includes("-")) return "-";
  const [sign] = /^[+-](?![a-z-]+-)/iu.exec(term.text) ?? [];
  if (sign === undefined || !(isNumeric(previous) || previous?.text === ")")) return undefined;
  return term.text === sign && term.isApart && next?.isApart === true ? undefined : sign;
}

export const rule: Rule = outlineRule(
  "Disallow `+` and `-` without white space around them in a calculation",
  function* ({ statements, syntax }) {
    for (const declaration of declarationsAmong(statements)) {
      const value = valueOf(declaration) ?? [];
      if (!value.some(({ text }) => text.endsWith("(")) || value.some(({ text }) => BUILD_VARIABLE.test(text))) continue;
      const terms = termsOf(value);
      for (const [index, term] of terms.entries()) {
        if (!(syntax === "css" ? MATH_CALL : LEFT_TO_BROWSERS).test(term.within)) continue;
        const sign = unspacedSign(term, terms[index - 1], terms[index + 1]);
        if (sign !== undefined) yield { at: term, message: `In a calculation, '${sign}' needs a space on each side.` };
      }
    }
  },
);
