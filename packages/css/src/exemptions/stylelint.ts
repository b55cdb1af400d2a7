import type { Exemption } from "@linted/core";
import { indexAt, lineStartsOf, memoizeWeakly, onlyRules, positionAt } from "@linted/core/internal";
import type { Outline } from "../parser/outline.js";
import { isComment } from "../parser/tokens.js";
import { outlineIn } from "./on-statement.js";

const OF_VALUES = "declaration-property-value-no-unknown";

/** For each of our rules, stylelint's rules that report the same faults. */
export const PREDECESSORS: Readonly<Record<string, readonly string[]>> = {
  "css/font-family-fallbacks": ["font-family-no-missing-generic-family-keyword"],
  "css/no-duplicate-imports": ["no-duplicate-at-import-rules"],
  "css/no-duplicate-keyframe-selectors": ["keyframe-block-no-duplicate-selectors"],
  "css/no-empty-blocks": ["block-no-empty"],
  "css/no-important": ["declaration-no-important"],
  "css/no-invalid-at-rule-placement": ["no-invalid-position-at-import-rule"],
  "css/no-invalid-at-rules": [
    "at-rule-descriptor-no-unknown",
    "at-rule-descriptor-value-no-unknown",
    "at-rule-no-deprecated",
    "at-rule-no-unknown",
    "at-rule-prelude-no-invalid",
    "media-query-no-invalid",
  ],
  "css/no-invalid-named-grid-areas": ["named-grid-areas-no-invalid"],
  "css/no-invalid-properties": [
    OF_VALUES,
    "color-no-invalid-hex",
    "custom-property-no-missing-var-function",
    "function-no-unknown",
    "property-no-unknown",
    "unit-no-unknown",
  ],
  "css/no-unmatchable-selectors": ["selector-anb-no-unmatchable"],
  "linted-css/no-duplicate-declarations": [
    "declaration-block-no-duplicate-custom-properties",
    "declaration-block-no-duplicate-properties",
  ],
  "linted-css/no-duplicate-font-names": ["font-family-no-duplicate-names"],
  "linted-css/no-important-in-keyframes": ["keyframe-declaration-no-important"],
  "linted-css/no-invalid-calculations": [OF_VALUES, "function-calc-no-unspaced-operator"],
  "linted-css/no-invalid-media-queries": [
    "media-feature-name-no-unknown",
    "media-feature-name-value-no-unknown",
    "media-query-no-invalid",
    "media-type-no-deprecated",
  ],
  "linted-css/no-invalid-syntax-strings": ["syntax-string-no-invalid"],
  "linted-css/no-irregular-whitespace": ["no-irregular-whitespace"],
  "linted-css/no-missing-parent-rule": ["nesting-selector-no-missing-scoping-root", "no-invalid-position-declaration"],
  "linted-css/no-missing-var": ["custom-property-no-missing-var-function"],
  "linted-css/no-misspelt-custom-properties": ["no-unknown-custom-properties"],
  "linted-css/no-shorthand-overrides": ["declaration-block-no-shorthand-property-overrides"],
  "linted-css/no-unknown-annotations": ["annotation-no-unknown"],
  "linted-css/no-unknown-elements": ["selector-type-no-unknown"],
  "linted-css/no-unknown-keywords": [OF_VALUES],
  "linted-css/no-unknown-pseudos": ["selector-pseudo-class-no-unknown", "selector-pseudo-element-no-unknown"],
  "linted-css/no-unknown-units": [OF_VALUES, "unit-no-unknown"],
};

const EVERY_RULE = "*";
const COMMAND =
  /^\/[*/]\s*stylelint-(?<verb>disable(?:-next-line|-line)?|enable)(?=\s|\*\/|$)(?<list>[^]*?)(?:\s--|\*\/|$)/u;

interface Comments {
  /** The rules that are off on single lines. */
  readonly onLine: ReadonlyMap<number, readonly string[]>;
  /** From each of these lines on, whether a rule is off. `EVERY_RULE` speaks for those that are not named. */
  readonly regions: readonly { readonly line: number; readonly isOff: ReadonlyMap<string, boolean> }[];
}

const commentsIn = memoizeWeakly(({ text, tokens }: Outline): Comments => {
  const lineStarts = lineStartsOf(text);
  const onLine = new Map<number, string[]>();
  const regions: Comments["regions"][number][] = [];
  for (const comment of tokens.filter(isComment)) {
    const { verb, list = "" } = COMMAND.exec(comment.text)?.groups ?? {};
    if (verb === undefined) continue;
    // stylelint-scss has twins of several rules, under the same names.
    const named = list.match(/[^\s,]+/gu)?.map((name) => name.replace(/^scss\//u, ""));
    const names = named ?? [EVERY_RULE];
    const { line } = positionAt(lineStarts, verb === "disable-next-line" ? comment.end : comment.start);
    if (verb.endsWith("-line")) {
      const target = verb === "disable-line" ? line : line + 1;
      onLine.set(target, [...(onLine.get(target) ?? []), ...names]);
    } else {
      const isOff = new Map(named ? regions.at(-1)?.isOff : []);
      for (const name of names) isOff.set(name, verb === "disable");
      // A region includes the lines of both its comments.
      regions.push({ line: verb === "disable" ? line : line + 1, isOff });
    }
  }
  return { onLine, regions };
});

export const stylelintComments: Exemption = {
  since: 2,
  rules: onlyRules(Object.keys(PREDECESSORS)),
  reason: "A `stylelint-disable` comment covers the rule that reports the same fault in stylelint",
  applies(_, file, { ruleId, line }, context) {
    const { onLine, regions } = commentsIn(outlineIn(file, context));
    const isOff = regions[indexAt(regions, line, (region) => region.line)]?.isOff;
    const here = onLine.get(line) ?? [];
    const names = PREDECESSORS[ruleId ?? ""] ?? [];
    if ([...names, EVERY_RULE].some((name) => here.includes(name))) return true;
    const said = names.flatMap((name) => isOff?.get(name) ?? []);
    return said.length > 0 ? said.includes(true) : isOff?.get(EVERY_RULE) === true;
  },
};
