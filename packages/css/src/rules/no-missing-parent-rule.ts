import { ancestorsOf, nameOf, type Statement } from "../parser/outline.js";
import { declarationsAmong, outlineRule, type Rule } from "./outline-rule.js";

/** They group rules, and select no element themselves. */
const GROUPING = new Set(["container", "layer", "media", "starting-style", "supports"]);

function isOutsideRules(statement: Statement): boolean {
  return ancestorsOf(statement).every((outer) => outer.kind === "at-rule" && GROUPING.has(nameOf(outer)));
}

export const rule: Rule = outlineRule(
  "Disallow a declaration or a `&` that no rule surrounds",
  function* ({ statements }) {
    for (const { head } of declarationsAmong(statements).filter(isOutsideRules)) {
      yield { at: head, message: "This declaration stands in no rule, so it applies to no element." };
    }
    for (const statement of statements) {
      const selects = statement.kind === "rule" || (statement.kind === "at-rule" && nameOf(statement) === "scope");
      const mark = selects ? statement.head.tokens.find(({ text }) => text === "&") : undefined;
      if (mark && isOutsideRules(statement)) {
        yield { at: mark, message: "No rule surrounds this '&', so it means the root element." };
      }
    }
  },
);
