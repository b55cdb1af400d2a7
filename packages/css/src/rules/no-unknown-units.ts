import { MATH_CALL } from "./facts/math.js";
import { isDialect } from "../parser/dialects.js";
import { nameOf, valueOf } from "../parser/outline.js";
import { isInterpolated } from "../parser/preprocessors.js";
import { termsOf, unitOf } from "../parser/tokens.js";
import { declarationsAmong, hintAmong, outlineRule, type Rule } from "./outline-rule.js";

export const rule: Rule = outlineRule("Disallow units that CSS lacks", function* (outline, { sourceCode: { lexer } }) {
  const units = Object.values((lexer as unknown as { units: Record<string, string[]> }).units).flat();
  for (const declaration of declarationsAmong(outline.statements)) {
    if (/^--|^unicode-range$/u.test(nameOf(declaration))) continue;
    for (const term of termsOf(valueOf(declaration))) {
      const unit = unitOf(term);
      if (!/^[a-z]+$/u.test(unit) || units.includes(unit)) continue;
      // A build's function may take any unit, and an interpolation may complete one.
      const isBuilds = term.within !== "" && !MATH_CALL.test(term.within) && isDialect(declaration, outline);
      if (isBuilds || isInterpolated(declaration.head.text)) continue;
      yield { at: term, message: `Unknown unit '${unit}'.${hintAmong(unit, units)}` };
    }
  }
});
