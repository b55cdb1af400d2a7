import { isOn, lazyModule, type Safeguards } from "@linted/core";
import { memoizeLatest } from "@linted/core/internal";
import type * as Content from "./content/index.js";
import type * as Fixes from "./fixes/index.js";
import type * as Parser from "../parser/index.js";
import { ownDecisions } from "../decisions/own.js";
import { stylisticDecisions } from "../decisions/stylistic.js";
import { isBuilt } from "./built.js";
import { meaningOf } from "./meaning.js";
import type * as Nesting from "./nesting.js";
import type { Parse } from "../parser/tree.js";
import { keepingWraps, type Processor } from "./wraps/processor.js";

/** The rules whose rewrites `meaningOf` sees through, so that a parse proves precedence and the ends of statements. */
const KEEPS_THE_TREE = /(?:^|\/)(?:consistent-type-assertions|no-extra-boolean-cast|prefer-const)$/u;

const loadContent = lazyModule<typeof Content>(import.meta.url, "./content/index.js");
const loadFixes = lazyModule<typeof Fixes>(import.meta.url, "./fixes/index.js");
const loadParser = lazyModule<typeof Parser>(import.meta.url, "../parser/index.js");
const loadNesting = lazyModule<typeof Nesting>(import.meta.url, "./nesting.js");

interface ScriptLanguage {
  /** The ids of its own layout rules, besides those of `@stylistic`. */
  readonly layoutRules?: ReadonlySet<string>;
  readonly processor?: Processor;
}

/** The safeguards of any language whose parser gives an ESTree. */
export function scriptSafeguards(parseAnew: Parse, language?: ScriptLanguage): Safeguards {
  // The limits, the shapes of fixes and the guard ask about one text in turn.
  const parse = memoizeLatest(parseAnew, (one, other) => one.path === other.path && one.text === other.text);
  const isLayout = (ruleId: string): boolean =>
    isOn(stylisticDecisions[ruleId] ?? ownDecisions[ruleId]) || language?.layoutRules?.has(ruleId) === true;
  return {
    skips: isBuilt,
    refusal: (file) => loadNesting().nestingRefusal(file, parse),
    meaning: (file) => meaningOf(parse(file)),
    data: (file, allowances) => loadContent().contentOf(parse(file), file.text, allowances),
    // Whoever turns on a rule that changes the tree, such as quote-props, wants its fix.
    guards: (ruleId) => isLayout(ruleId) || KEEPS_THE_TREE.test(ruleId),
    syntaxTree: parse,
    narrow: (finding, file, project) => loadFixes().narrow(finding, { file, project, parse }),
    ...(language && { processor: keepingWraps({ parse, layoutRules: language.layoutRules }, language.processor) }),
  };
}

export function safeguards(): Safeguards {
  return scriptSafeguards(({ path, text }) => loadParser().parseScript(text, { filePath: path }), {});
}
