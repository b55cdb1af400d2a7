import { nameOf, valueOf } from "../parser/outline.js";
import { tokenTypes } from "../parser/token-types.js";
import { isNumeric, phraseOf, spanOver, splitAt, type Term, termsOf } from "../parser/tokens.js";
import { declarationsAmong, outlineRule, type Rule } from "./outline-rule.js";

/** In quotes, these name a font, and not a kind of font. */
const GENERIC = /^(?:cursive|emoji|fangsong|fantasy|math|monospace|(?:sans-)?serif|system-ui|ui-[a-z-]+)$/u;

function familyOf(terms: readonly Term[]): string | undefined {
  const written = phraseOf(terms).toLowerCase();
  if (terms.every(({ type }) => type === tokenTypes.Ident)) return written;
  if (terms.length > 1 || terms[0]?.type !== tokenTypes.String) return undefined;
  const name = written.slice(1, -1).trim();
  return GENERIC.test(name) ? `"${name}"` : name;
}

export const rule: Rule = outlineRule("Disallow a font that a list names twice", function* ({ statements }) {
  for (const declaration of declarationsAmong(statements)) {
    if (!/^font(?:-family)?$/u.test(nameOf(declaration))) continue;
    const [value = []] = splitAt(/^!$/u, termsOf(valueOf(declaration)));
    const seen = new Set<string>();
    for (const entry of splitAt(/^,$/u, value)) {
      // In the shorthand, the first font follows the size.
      const terms = entry.slice(entry.findLastIndex(isNumeric) + 1);
      const family = familyOf(terms);
      // Naming `monospace` twice keeps browsers from shrinking it.
      if (!family || family === "monospace") continue;
      if (seen.has(family)) yield { at: spanOver(terms), message: `The list already has the font ${phraseOf(terms)}.` };
      seen.add(family);
    }
  }
});
