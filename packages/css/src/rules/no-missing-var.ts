import { nameOf, valueOf } from "../parser/outline.js";
import { MATH_CALL } from "./facts/math.js";
import { phraseOf, type Term, termsOf } from "../parser/tokens.js";
import { declarationsAmong, outlineRule, type Rule } from "./outline-rule.js";

/** These take the name of a property, or a name that the author chooses. */
const TAKES_NAMES =
  /transition|will-change|anchor|timeline|position-try|container|palette|counter|animation|grid|list-style|-name$/u;
const TAKES_VALUES = /^(?:|--.*|if\(|rgba?\(|hsla?\(|.*gradient\(|translate.*|scale.*|rotate.*)$/u;

function standsForValue({ within }: Term, previous: Term | undefined, next: Term | undefined): boolean {
  if (within === "var(") return previous?.text.toLowerCase() !== "var(";
  if (within === "style(") return previous?.text === ":";
  return (TAKES_VALUES.test(within) || MATH_CALL.test(within)) && next?.text !== "#";
}

export const rule: Rule = outlineRule(
  "Disallow the name of a custom property where its value is meant",
  function* ({ statements }) {
    const declarations = declarationsAmong(statements);
    const registered = statements.filter(
      (statement) => statement.kind === "at-rule" && nameOf(statement) === "property",
    );
    const names = new Set([
      ...declarations.map(nameOf).filter((name) => name.startsWith("--")),
      ...registered.map((statement) => phraseOf(termsOf(valueOf(statement)))),
    ]);
    for (const declaration of declarations) {
      const value = valueOf(declaration) ?? [];
      if (!value.some(({ text }) => names.has(text)) || TAKES_NAMES.test(nameOf(declaration))) continue;
      const terms = termsOf(value);
      for (const [index, term] of terms.entries()) {
        if (!names.has(term.text) || !standsForValue(term, terms[index - 1], terms[index + 1])) continue;
        yield { at: term, message: `'${term.text}' is only a name. Did you mean 'var(${term.text})'?` };
      }
    }
  },
);
