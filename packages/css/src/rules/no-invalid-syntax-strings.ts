import { wordsOf } from "./facts/words.js";
import { nameOf, valueOf } from "../parser/outline.js";
import { isLiteral } from "../parser/preprocessors.js";
import { tokenTypes } from "../parser/token-types.js";
import { termsOf } from "../parser/tokens.js";
import { declarationsAmong, hintAmong, outlineRule, type Rule } from "./outline-rule.js";

const TYPES = wordsOf(`
  angle color custom-ident image integer length length-percentage number percentage resolution string time
  transform-function transform-list url`).map((name) => `<${name}>`);

function isComponent(text: string): boolean {
  const single = text.replace(/[#+]$/u, "");
  return TYPES.includes(single) || /^-*[\p{L}_][\p{L}\d_-]*$/u.test(single);
}

export const rule: Rule = outlineRule(
  "Disallow a `syntax` that makes browsers ignore its `@property`",
  function* ({ statements }) {
    for (const declaration of declarationsAmong(statements)) {
      const { parent } = declaration;
      if (nameOf(declaration) !== "syntax" || parent?.kind !== "at-rule" || nameOf(parent) !== "property") continue;
      const [string, other] = termsOf(valueOf(declaration));
      if (string?.type !== tokenTypes.String || other || !isLiteral(string)) continue;
      const syntax = string.text.slice(1, -1).trim();
      const components = syntax === "*" ? [] : syntax.split("|").map((component) => component.trim());
      const wrong = components.find((component) => !isComponent(component));
      if (wrong === undefined) continue;
      yield {
        at: string,
        message: `A registered property cannot have the syntax ${string.text}.${hintAmong(wrong, TYPES)}`,
      };
    }
  },
);
