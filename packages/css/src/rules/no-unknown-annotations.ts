import { valueOf } from "../parser/outline.js";
import { spanOver, termsOf } from "../parser/tokens.js";
import { declarationsAmong, outlineRule, type Rule } from "./outline-rule.js";

/** `!ie` is a hack for Internet Explorer 7. */
const UNKNOWN = /^(?!(?:important|ie)(?:\\|$))[a-z]/iu;

export const rule: Rule = outlineRule("Disallow a word after `!` other than `important`", function* ({ statements }) {
  for (const declaration of declarationsAmong(statements)) {
    if (!declaration.head.text.includes("!")) continue;
    const ending = termsOf(valueOf(declaration)).slice(-2);
    const [mark, word] = ending;
    if (mark?.text !== "!" || !word || !UNKNOWN.test(word.text)) continue;
    yield { at: spanOver(ending), message: `Unknown annotation '!${word.text}'. Browsers take only '!important'.` };
  }
});
