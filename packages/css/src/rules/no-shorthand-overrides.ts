import { longhandsOf } from "./facts/shorthands.js";
import { isImportant, nameOf, type Statement } from "../parser/outline.js";
import { mayVanish } from "../parser/preprocessors.js";
import { declarationsAmong, outlineRule, type Rule } from "./outline-rule.js";

export const rule: Rule = outlineRule(
  "Disallow a shorthand that undoes an earlier declaration of its block",
  function* ({ statements }) {
    for (const { block } of statements) {
      const standing = new Map<string, Statement>();
      for (const declaration of declarationsAmong(block?.children ?? [])) {
        const name = nameOf(declaration);
        standing.set(name, declaration);
        const undone = longhandsOf(name).filter((longhand) => {
          const earlier = standing.get(longhand);
          return earlier !== undefined && (isImportant(declaration) || !isImportant(earlier));
        });
        if (undone.length === 0 || mayVanish(declaration)) continue;
        for (const longhand of undone) standing.delete(longhand);
        const names = new Intl.ListFormat("en-GB").format(undone.map((longhand) => `'${longhand}'`));
        yield { at: declaration.head, message: `'${name}' undoes the ${names} before it. Put the shorthand first.` };
      }
    }
  },
);
