import { prefixOf } from "@linted/core";

const TS = "@typescript-eslint";

/** Rules that have gone, or that their authors have replaced. Layout rules that only moved are not here. */
const SUCCESSORS = new Map(
  Object.entries({
    "func-call-spacing": "@stylistic/function-call-spacing",
    "no-spaced-func": "@stylistic/function-call-spacing",
    "indent-legacy": "@stylistic/indent",
    "id-blacklist": "id-denylist",
    "no-native-reassign": "no-global-assign",
    "no-negated-in-lhs": "no-unsafe-negation",
    "no-new-object": "no-object-constructor",
    "no-new-symbol": "no-new-native-nonconstructor",

    "generator-star": "@stylistic/generator-star-spacing",
    "global-strict": "strict",
    "no-arrow-condition": "@stylistic/no-confusing-arrow",
    "no-comma-dangle": "@stylistic/comma-dangle",
    "no-empty-class": "no-empty-character-class",
    "no-empty-label": "no-labels",
    "no-space-before-semi": "@stylistic/semi-spacing",
    "space-after-keywords": "@stylistic/keyword-spacing",
    "space-before-keywords": "@stylistic/keyword-spacing",
    "space-return-throw-case": "@stylistic/keyword-spacing",

    [`${TS}/ban-ts-ignore`]: `${TS}/ban-ts-comment`,
    [`${TS}/ban-types`]: `${TS}/no-restricted-types`,
    [`${TS}/func-call-spacing`]: "@stylistic/function-call-spacing",
    [`${TS}/no-duplicate-imports`]: "no-duplicate-imports",
    [`${TS}/no-empty-interface`]: `${TS}/no-empty-object-type`,
    [`${TS}/no-loss-of-precision`]: "no-loss-of-precision",
    [`${TS}/no-parameter-properties`]: `${TS}/parameter-properties`,
    [`${TS}/no-throw-literal`]: `${TS}/only-throw-error`,
    [`${TS}/no-triple-slash-reference`]: `${TS}/triple-slash-reference`,
    [`${TS}/no-useless-template-literals`]: `${TS}/no-unnecessary-template-expression`,
    [`${TS}/no-var-requires`]: `${TS}/no-require-imports`,
    [`${TS}/prefer-ts-expect-error`]: `${TS}/ban-ts-comment`,
    "@stylistic/func-call-spacing": "@stylistic/function-call-spacing",

    "jest/no-if": "jest/no-conditional-in-test",
    "jest/no-test-callback": "jest/no-done-callback",
    "jest/no-try-expect": "jest/no-conditional-expect",
    "jest/lowercase-name": "jest/prefer-lowercase-title",
    "jest/valid-describe": "jest/valid-describe-callback",
  }),
);

/** The layout rules of ESLint and of typescript-eslint went to @stylistic, which was once several plugins. */
const LAYOUT_PREFIX = /^(?:@typescript-eslint\/|@stylistic\/(?:js|jsx|plus|ts)\/)?(?=[^/]+$)/u;

/** The short prefixes that some presets give to plugins. */
const PREFIXES = new Map(Object.entries({ ts: TS, style: "@stylistic", node: "n", yaml: "yml", test: "vitest" }));

/** The plugins that have rules of the same names for the same faults. */
const FAMILIES = new Map(
  Object.entries({
    [TS]: "",
    "@stylistic": "",
    "unused-imports": "",
    "jsx-a11y-x": "jsx-a11y",
    "import-x": "import",
    "@eslint-react": "react",
    vitest: "jest",
  }),
);

function withPrefixFrom(table: ReadonlyMap<string, string>, ruleId: string): string {
  const prefix = prefixOf(ruleId);
  const other = table.get(prefix);
  return other === undefined ? ruleId : [other, ruleId.slice(prefix.length + 1)].filter(Boolean).join("/");
}

/** The names under which a rule may go today, the likeliest first. Some of them name no rule. */
export function todaysNames(oldId: string): string[] {
  const ruleId = withPrefixFrom(PREFIXES, oldId);
  const moved = ruleId.replace(LAYOUT_PREFIX, "@stylistic/");
  return [...new Set([SUCCESSORS.get(ruleId) ?? SUCCESSORS.get(moved) ?? moved, oldId, ruleId])];
}

/** One name for the rules of several plugins that look for the same fault. */
export function faultOf(ruleId: string): string {
  return withPrefixFrom(FAMILIES, withPrefixFrom(PREFIXES, ruleId)).replace("react/jsx-key", "react/no-missing-key");
}
