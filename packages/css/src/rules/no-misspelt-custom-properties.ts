import { projectOf } from "@linted/core/references";
import { nameOf } from "../parser/outline.js";
import { termsOf } from "../parser/tokens.js";
import { misspellingsAmong } from "./references/custom-properties.js";
import { outlineRule, type Rule } from "./outline-rule.js";

export const rule: Rule = outlineRule(
  "Disallow a custom property that nothing in the project sets, where it nearly has the name of one that is set",
  ({ statements, tokens, text }, context) => {
    const project = projectOf(context);
    if (!project || !/var\(/iu.test(text)) return [];
    const own = new Set(statements.filter(({ head }) => head.text.startsWith("--")).map(nameOf));
    // One with a fallback may be a hook that is meant to stay unset.
    const reads = termsOf(tokens).filter(
      (term, index, terms) =>
        terms[index - 1]?.text.toLowerCase() === "var(" && terms[index + 1]?.text === ")" && !own.has(term.text),
    );
    const meant = misspellingsAmong([...new Set(reads.map((read) => read.text))], [...own], project);
    return reads.flatMap((read) => {
      const name = meant.get(read.text);
      return name ? { at: read, message: `Nothing in the project sets '${read.text}'. Did you mean '${name}'?` } : [];
    });
  },
);
