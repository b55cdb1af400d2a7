import { lexer } from "@eslint/css-tree";
import type { Exemption } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import { ancestorsOf, nameOf, type Outline, type Statement } from "../parser/outline.js";
import { isInstruction, isLessMixin } from "../parser/preprocessors.js";
import { onStatement, type Test } from "./on-statement.js";

const WITH_DESCRIPTORS = ["counter-style", "font-face", "page", "property", "view-transition"];

/** Whether a compiler decides if and where its block is written. */
function isTemplate(statement: Statement): boolean {
  return isInstruction(statement) || isLessMixin(statement);
}

const namesIn = memoizeWeakly(({ block }: Statement) => [
  ...new Set(block?.children.filter(({ kind }) => kind === "declaration").map(nameOf)),
]);

const mayBeDescriptor: Test = (statement) => {
  const { parent, syntax } = statement;
  if (syntax === "css" || !parent) return false;
  const holder = ancestorsOf(statement).findLast((outer) => !isTemplate(outer));
  if (holder?.kind === "at-rule" && WITH_DESCRIPTORS.includes(nameOf(holder))) return true;
  const takes = (atRule: string) => (name: string) => lexer.getAtruleDescriptor(atRule, name) !== null;
  const isOnlyDescriptor = (name: string): boolean => lexer.getProperty(name) === null;
  return (
    isTemplate(parent) &&
    WITH_DESCRIPTORS.some(
      (atRule) => takes(atRule)(nameOf(statement)) && namesIn(parent).filter(isOnlyDescriptor).some(takes(atRule)),
    )
  );
};

/** Less looks up the entries of a mixin, as in `#sizes[wide]`. */
const isMapEntry: Test = ({ parent }) =>
  parent !== undefined && isLessMixin(parent) && namesIn(parent).every((name) => lexer.getProperty(name) === null);

const hasNestedImport = memoizeWeakly(({ statements }: Outline) =>
  statements.some((statement) => statement.parent && statement.kind === "at-rule" && nameOf(statement) === "import"),
);

const IN_A_MIXIN = "A mixin or a map holds it, and it is no property where it ends up";

export const ofPreprocessors: readonly Exemption[] = [
  onStatement("no-invalid-properties", IN_A_MIXIN, (...given) => mayBeDescriptor(...given) || isMapEntry(...given)),
  onStatement("font-family-fallbacks", IN_A_MIXIN, mayBeDescriptor),
  onStatement(
    "no-duplicate-imports",
    "A compiler puts the file in another rule each time",
    ({ syntax }, outline) => syntax !== "css" && hasNestedImport(outline),
  ),
  onStatement("no-duplicate-keyframe-selectors", "A condition chooses between the keyframes", (statement) =>
    ancestorsOf(statement).slice(-1).some(isTemplate),
  ),
  onStatement(
    "no-empty-blocks",
    "It extends a rule, or is a hook for other files to fill, or a comment says why it is empty",
    (statement) =>
      isTemplate(statement) ||
      (statement.syntax !== "css" && /^%|:extend\(/u.test(statement.head.text)) ||
      (statement.block?.children.length ?? 0) > 0,
  ),
].map((exemption) => ({ ...exemption, since: 2 }));
