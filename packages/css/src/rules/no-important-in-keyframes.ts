import { ancestorsOf, isImportant, nameOf } from "../parser/outline.js";
import { declarationsAmong, outlineRule, type Rule } from "./outline-rule.js";

export const rule: Rule = outlineRule("Disallow `!important` in a keyframe", ({ statements }) =>
  declarationsAmong(statements)
    .filter(isImportant)
    .filter((declaration) =>
      ancestorsOf(declaration).some(
        (outer) => outer.kind === "at-rule" && /^(?:-\w+-)?keyframes$/u.test(nameOf(outer)),
      ),
    )
    .map(({ head }) => ({ at: head, message: "Browsers ignore a declaration with '!important' in a keyframe." })),
);
