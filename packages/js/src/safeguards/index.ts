import { isOn, lazyModule, type Safeguards, type SourceFile } from "@linted/core";
import type { AST } from "eslint";
import type * as Fixes from "./fixes/index.js";
import type * as Idioms from "../exemptions/index.js";
import { ownRules } from "../decisions/own.js";
import { stylisticRules } from "../decisions/stylistic.js";
import { isBuilt } from "./built.js";
import { meaningOf } from "./meaning.js";
import type * as Nesting from "./nesting.js";
import type { Parse } from "../parser/tree.js";

/** The rules whose rewrites `meaningOf` sees through, so that a parse proves precedence and the ends of statements. */
const KEEPS_THE_TREE = /(?:^|\/)(?:consistent-type-assertions|no-extra-boolean-cast|prefer-const)$/u;

const loadFixes = lazyModule<typeof Fixes>(import.meta.url, "./fixes/index.js");
const loadIdioms = lazyModule<typeof Idioms>(import.meta.url, "../exemptions/index.js");
const loadNesting = lazyModule<typeof Nesting>(import.meta.url, "./nesting.js");

/** The limits, the shapes of fixes and the guard ask about one text in turn, so the last answer is kept. */
export function keepingLast(parse: Parse): Parse {
  let latest: { file: SourceFile; program: AST.Program } | undefined;
  return (file) => {
    if (latest?.file.text !== file.text || latest.file.path !== file.path) latest = { file, program: parse(file) };
    return latest.program;
  };
}

/** The safeguards of any language whose parser gives an ESTree. */
export function scriptSafeguards(parseAnew: Parse): Safeguards {
  const parse = keepingLast(parseAnew);
  return {
    skips: isBuilt,
    refusal: file => loadNesting().nestingRefusal(file, parse),
    meaning: file => meaningOf(parse(file)),
    // Whoever turns on a rule that changes the tree, such as quote-props, wants its fix.
    guards: ruleId => isOn(stylisticRules[ruleId] ?? ownRules[ruleId]) || KEEPS_THE_TREE.test(ruleId),
    withoutIdioms: (findings, file, project) =>
      (findings.length > 0 ? loadIdioms().withoutIdioms(findings, { file, project, parse }) : findings),
    narrow: (finding, file, project) => loadFixes().narrow(finding, { file, project, parse }),
  };
}
