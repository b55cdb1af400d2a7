import type { Rule } from "eslint";

const TODO = /^[\s*/@]*(?<word>todo|fixme)\b/iu;

/** An ISO date, `#12`, `SHOP-12` or a link. Names such as `UTF-8` only look like tickets. */
const REFERENCE = /\d{4}-\d{2}-\d{2}|#\d+|\b(?!(?:UTF|SHA|ISO|AES|RFC)-)[A-Z][A-Z\d]+-\d+\b|https?:\/\/\S/u;

export const todoReference: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Require a date or a ticket on every TODO and FIXME" },
    schema: [],
    messages: { unreferenced: "Give this {{word}} a date (2030-01-31) or a ticket (#12, SHOP-12 or a link)." },
  },
  create: (context) => ({
    Program() {
      for (const { value, loc } of context.sourceCode.getAllComments()) {
        for (const [offset, line] of value.split(/\r?\n/u).entries()) {
          const word = TODO.exec(line)?.groups?.word;
          if (word === undefined || !loc || REFERENCE.test(line)) continue;
          const start = { line: loc.start.line + offset, column: offset === 0 ? loc.start.column : 0 };
          context.report({ loc: start, messageId: "unreferenced", data: { word: word.toUpperCase() } });
        }
      }
    },
  }),
};
