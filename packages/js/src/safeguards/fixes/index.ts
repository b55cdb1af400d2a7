import type { Fixable, Project, SourceFile } from "@linted/core";
import type { Rule } from "eslint";
import type { Parse } from "../../parser/tree.js";
import { isSafeBooleanCast, isSafeTernary } from "./booleans.js";
import { castWithAs } from "./casts.js";
import { isTypeChecked } from "./other-files.js";
import { isSafeConst } from "./prefer-const.js";
import type { Site } from "./site.js";
import { syntaxIn } from "../../parser/syntax.js";

type Narrow = (site: Site) => Rule.Fix | undefined;

interface ParsedFile {
  readonly file: SourceFile;
  readonly project: Project;
  readonly parse: Parse;
}

function where(isSafe: (site: Site) => boolean): Narrow {
  return (site) => (isSafe(site) ? site.fix : undefined);
}

function isArithmeticOperand({ node, syntax }: Site): boolean {
  const { parent } = syntax.placeOf(node);
  return parent.type === "BinaryExpression" && !parent.operator?.includes("==") && parent.operator !== "!=";
}

/** By the rule's name without its prefix, so that a twin is narrowed alike. */
const NARROWERS: Readonly<Record<string, Narrow>> = {
  "consistent-type-assertions": castWithAs,
  "no-extra-boolean-cast": where(isSafeBooleanCast),
  "no-unneeded-ternary": where(isSafeTernary),
  "prefer-const": where(isSafeConst),
  "prefer-numeric-literals": where((site) => !site.isTyped || isArithmeticOperand(site)),
};

/** These need no tree. */
const TEXT_CHECKS: Readonly<Record<string, (fix: Rule.Fix, text: string) => boolean>> = {
  "no-extra-non-null-assertion": ({ range: [, end] }, text) => /^[\s)]*!(?!=)/u.test(text.slice(end)),
  "object-shorthand": (fix) => fix.text !== "__proto__",
};

/** The fix to apply for a finding, if the code has a shape in which one is safe. */
export function narrow({ ruleId, fix }: Fixable, { file, project, parse }: ParsedFile): Rule.Fix | undefined {
  const name = ruleId?.split("/").at(-1) ?? "";
  const check = TEXT_CHECKS[name];
  if (check) return check(fix, file.text) ? fix : undefined;

  const syntax = syntaxIn(file, parse);
  const node = syntax?.nodeAt(fix.range);
  if (!syntax || !node) return undefined;
  return NARROWERS[name]?.({ fix, node, syntax, file, project, isTyped: isTypeChecked(file, project) });
}
