import type { Screen } from "@linted/core";
import { inTurn } from "@linted/core/internal";

// Each list rests on running the plugins' own test cases through both engines. docs/speed.md has what differs.

function names(prefix: string, text: string): string[] {
  return text
    .trim()
    .split(/\s+/u)
    .map((name) => prefix + name);
}

export const TYPESCRIPT_PREFIX = "@typescript-eslint/";

/** tsgolint runs these in ESLint's place, with any options. */
export const TSGOLINT_RULES: ReadonlySet<string> = new Set(
  names(
    TYPESCRIPT_PREFIX,
    `
  await-thenable consistent-return consistent-type-exports dot-notation no-array-delete no-base-to-string
  no-confusing-void-expression no-deprecated no-duplicate-type-constituents no-floating-promises no-for-in-array
  no-generated-empty-object-type no-implied-eval no-meaningless-void-operator no-misused-promises no-misused-spread
  no-mixed-enums no-redundant-type-constituents no-unnecessary-boolean-literal-compare no-unnecessary-condition
  no-unnecessary-qualifier no-unnecessary-template-expression no-unnecessary-type-arguments
  no-unnecessary-type-assertion no-unnecessary-type-conversion no-unnecessary-type-parameters no-unsafe-argument
  no-unsafe-assignment no-unsafe-call no-unsafe-class-instance-assignment no-unsafe-enum-assignment
  no-unsafe-enum-comparison no-unsafe-member-access no-unsafe-return no-unsafe-type-assertion no-unsafe-unary-minus
  no-useless-default-assignment non-nullable-type-assertion-style only-throw-error prefer-find prefer-includes
  prefer-nullish-coalescing prefer-promise-reject-errors prefer-readonly prefer-readonly-parameter-types
  prefer-reduce-type-parameter prefer-regexp-exec prefer-return-this-type prefer-string-starts-ends-with
  promise-function-async related-getter-setter-pairs require-array-sort-compare require-await restrict-plus-operands
  restrict-template-expressions return-await strict-boolean-expressions strict-void-return switch-exhaustiveness-check
  unbound-method use-unknown-in-catch-callback-variable
`,
  ),
);

/** Of those, the rules that are known to miss some of what typescript-eslint finds. */
export const INCOMPLETE_RULES: ReadonlySet<string> = new Set(
  names(
    TYPESCRIPT_PREFIX,
    `
  no-deprecated no-duplicate-type-constituents no-misused-promises no-unnecessary-condition
  no-unnecessary-type-assertion prefer-promise-reject-errors prefer-readonly strict-void-return unbound-method
  use-unknown-in-catch-callback-variable
`,
  ),
);

/** With our options, and but for their signs, oxlint reports these on the lines that ESLint does. They have no fix. */
export const OXLINT_RULES: ReadonlySet<string> = new Set(
  names(
    TYPESCRIPT_PREFIX,
    `
  ban-ts-comment no-dynamic-delete no-empty-object-type no-explicit-any no-misused-new no-namespace
  no-non-null-asserted-nullish-coalescing no-non-null-asserted-optional-chain no-non-null-assertion no-require-imports
  no-this-alias no-unnecessary-parameter-property-assignment no-unnecessary-type-constraint
  no-unsafe-declaration-merging no-unsafe-function-type triple-slash-reference unified-signatures
`,
  ),
);

const CORE = names(
  "",
  `
  array-callback-return constructor-super default-case-last eqeqeq for-direction getter-return grouped-accessor-pairs
  no-array-constructor no-async-promise-executor no-caller no-case-declarations no-class-assign no-compare-neg-zero
  no-cond-assign no-const-assign no-constant-binary-expression no-constant-condition no-control-regex no-debugger
  no-delete-var no-dupe-class-members no-dupe-else-if no-dupe-keys no-duplicate-case no-duplicate-imports no-empty
  no-empty-character-class no-empty-pattern no-empty-static-block no-eval no-ex-assign no-extend-native no-extra-bind
  no-extra-boolean-cast no-fallthrough no-func-assign no-global-assign no-implied-eval no-import-assign
  no-invalid-regexp no-irregular-whitespace no-iterator no-label-var no-loss-of-precision no-misleading-character-class
  no-multi-str no-new-func no-new-native-nonconstructor no-new-wrappers no-nonoctal-decimal-escape no-obj-calls
  no-object-constructor no-proto no-prototype-builtins no-redeclare no-regex-spaces no-restricted-globals
  no-self-assign no-self-compare no-setter-return no-shadow-restricted-names no-sparse-arrays no-this-before-super
  no-throw-literal no-unassigned-vars no-undef no-unexpected-multiline no-unneeded-ternary no-unreachable
  no-unsafe-finally no-unsafe-negation no-unsafe-optional-chaining no-unused-expressions no-unused-labels
  no-unused-private-class-members no-useless-assignment no-useless-backreference no-useless-call no-useless-catch
  no-useless-computed-key no-useless-constructor no-useless-escape no-useless-rename no-var no-with object-shorthand
  prefer-const prefer-numeric-literals prefer-promise-reject-errors prefer-rest-params prefer-spread
  preserve-caught-error require-yield use-isnan valid-typeof
`,
);

/** In oxlint, the core rule of the same name knows TypeScript. */
const TWINS = names(
  "",
  "no-array-constructor no-dupe-class-members no-redeclare no-unused-expressions no-useless-constructor",
);

const TYPESCRIPT = names(
  TYPESCRIPT_PREFIX,
  `
  adjacent-overload-signatures consistent-type-assertions no-duplicate-enum-values
  no-extra-non-null-assertion no-extraneous-class no-wrapper-object-types prefer-as-const prefer-literal-enum-member
  prefer-namespace-keyword
`,
);

const JEST = names(
  "jest/",
  `
  expect-expect no-alias-methods no-commented-out-tests no-conditional-expect no-disabled-tests no-done-callback
  no-export no-focused-tests no-identical-title no-interpolation-in-snapshots no-jasmine-globals
  no-standalone-expect no-test-prefixes valid-describe-callback valid-expect valid-expect-in-promise valid-title
`,
);

const ODD_ARRAY = /\bArray\?\.|\(Array\b(?![.<])/u;
const DECLARATIONS = /\.d\.(?:\w+\.)?[cm]?ts$/u;

/** oxlint takes these imports for used by JSX. ESLint does so for `React` alone, in a file that has JSX. */
const JSX_FACTORY = String.raw`^import\b[^;"']*\bh\b|^import\b[^;"']*\bReact\b(?![^]*(?:</|/>))`;

/** Where oxlint takes a variable's first value for used, though it is always replaced. */
const REPLACED_VALUES = [
  /(?:^|[(;{])\s*var\s/mu,
  /(?:&&|\|\|)\s*\([\w$]+ = /u,
  inTurn(/\blet\s[^\n=]*=(?:.*\r?\n){0,4}.*\btry\s*\{/u, /\}\s*finally\b/u),
];

/** For what oxlint reports as a syntax error in a module. */
function outsideModules(sign: RegExp): Screen["sign"] {
  return { test: (text) => !/^(?:export|import)\s/mu.test(text) && sign.test(text) };
}

function unusedVariables(stricter: object, sign: string): Screen {
  return {
    // A variable that only feeds itself, as in `x = g(x)`, shows in its last assignment.
    oxlint: {
      "eslint/no-unused-vars": { args: "all", ignoreRestSiblings: false, ...stricter },
      "eslint/no-useless-assignment": undefined,
    },
    skips: DECLARATIONS,
    sign: new RegExp(sign, "mu"),
  };
}

const SPECIAL: Readonly<Record<string, Screen>> = {
  "array-callback-return": { sign: /\.fromAsync\(|\dArray\.from\(/u },
  "for-direction": { sign: /\bfor\s*\([^\n;]*;[^\n;]*;[^\n)]*(?:,|[+-]=(?!\s*\d+\s*\)))/u },
  "getter-return": { skips: /\.[cm]?tsx?$/u },
  "no-array-constructor": { sign: ODD_ARRAY },
  "no-control-regex": { sign: /\bRegExp\(\s*["'`].*(?<!\\)\\[0bfnrtv]/u },
  "no-dupe-args": { oxlint: { "eslint/no-redeclare": { builtinGlobals: false } } },
  "no-duplicate-imports": { sign: /\bdeclare module\b/u },
  "no-obj-calls": { sign: /\bTemporal\(/u },
  "no-octal": { sign: outsideModules(/(?<![\w.])0\d/u) },
  "no-octal-escape": { sign: outsideModules(/\\\d/u) },
  "no-unreachable": { sign: /^(?:throw\s|while \(true\))|\btry\s*\{\s*return\b(?![^;]*[(.])/mu },
  "no-unsafe-optional-chaining": {
    sign: /\.\.\.\s*(?:\(*await\s)?\(*[\w$][^\s,;]*\?\.(?![^\n]*(?:\?\?|\|\||\s\?\s|\}))/u,
  },
  "no-unused-vars": unusedVariables({}, JSX_FACTORY),
  "no-useless-assignment": { sign: { test: (text) => REPLACED_VALUES.some((sign) => sign.test(text)) } },
  "no-var": { skips: DECLARATIONS, sign: inTurn(/\bdeclare (?:module|namespace)\s/u, /\bvar\s/u) },
  "@typescript-eslint/ban-ts-comment": { sign: /@ts-nocheck|@ts-.*(?:\*\/|\P{ASCII})/u },
  "@typescript-eslint/no-array-constructor": { sign: ODD_ARRAY },
  "@typescript-eslint/no-duplicate-enum-values": { sign: /\benum\s[^}]*=\s*[+`-]/u },
  "@typescript-eslint/no-extraneous-class": {
    sign: inTurn(/\bdeclare class\b|\bclass\s+[\w$]+\s*\{/u, /\bdeclare class\b|\bstatic\s/u),
  },
  "@typescript-eslint/no-unused-vars": unusedVariables(
    { reportVarsOnlyUsedAsTypes: true },
    String.raw`${JSX_FACTORY}|\bdeclare (?:abstract|class|function|module|namespace)\s`,
  ),
  "jest/no-deprecated-functions": {
    sign: /addMatchers|genMockFromModule|require\.require|resetModuleRegistry|runTimersToTime/u,
  },
  "jest/no-export": { sign: /\bmodule\.export|^export\s|\bexport\s*=/mu },
  "jest/no-focused-tests": { sign: /require\(["']@jest\/globals/u },
  "jest/no-mocks-import": { sign: /__mocks__/u },
  "jest/valid-title": { sign: inTurn(/\.each\b/u, /%[^\s#%dfijops]/u) },
  "svelte/no-unused-svelte-ignore": { sign: /svelte-ignore/u },
};

export function oxlintNameOf(ruleId: string): string {
  return ruleId.includes("/") ? ruleId.replace(TYPESCRIPT_PREFIX, "typescript/") : `eslint/${ruleId}`;
}

const namesakes = new Map([
  ...[...CORE, ...TYPESCRIPT, ...OXLINT_RULES, ...JEST].map((ruleId) => [ruleId, oxlintNameOf(ruleId)] as const),
  ...TWINS.map((name) => [TYPESCRIPT_PREFIX + name, oxlintNameOf(name)] as const),
]);

function screenOf(ruleId: string): Screen {
  const namesake = namesakes.get(ruleId);
  return { ...(namesake !== undefined && { oxlint: { [namesake]: undefined } }), ...SPECIAL[ruleId] };
}

/** The rules that ESLint runs only where their screen shows something, as long as they have our options. */
export const SCREENS: ReadonlyMap<string, Screen> = new Map(
  [...namesakes.keys(), ...Object.keys(SPECIAL)].map((ruleId) => [ruleId, screenOf(ruleId)]),
);
