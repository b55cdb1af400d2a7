function names(text: string): string[] {
  return text.trim().split(/\s+/u);
}

export const TYPESCRIPT_PREFIX = "@typescript-eslint/";

const CORE = names(`
  array-callback-return constructor-super default-case-last eqeqeq for-direction getter-return grouped-accessor-pairs
  no-array-constructor no-async-promise-executor no-caller no-case-declarations no-class-assign no-compare-neg-zero
  no-cond-assign no-const-assign no-constant-binary-expression no-constant-condition no-control-regex no-debugger
  no-delete-var no-dupe-class-members no-dupe-else-if no-dupe-keys no-duplicate-case no-duplicate-imports no-empty
  no-empty-character-class no-empty-pattern no-empty-static-block no-eval no-ex-assign no-extend-native no-extra-bind
  no-extra-boolean-cast no-fallthrough no-func-assign no-global-assign no-implied-eval no-import-assign no-invalid-regexp
  no-irregular-whitespace no-iterator no-label-var no-loss-of-precision no-misleading-character-class no-multi-str
  no-new-func no-new-native-nonconstructor no-new-wrappers no-nonoctal-decimal-escape no-obj-calls no-object-constructor
  no-proto no-prototype-builtins no-redeclare no-regex-spaces no-restricted-globals no-self-assign no-self-compare
  no-setter-return no-shadow-restricted-names no-sparse-arrays no-this-before-super no-throw-literal no-unassigned-vars
  no-undef no-unexpected-multiline no-unneeded-ternary no-unreachable no-unsafe-finally no-unsafe-negation
  no-unsafe-optional-chaining no-unused-expressions no-unused-labels no-unused-private-class-members no-unused-vars
  no-useless-assignment no-useless-backreference no-useless-call no-useless-catch no-useless-computed-key
  no-useless-constructor no-useless-escape no-useless-rename no-var no-with object-shorthand prefer-const
  prefer-numeric-literals prefer-promise-reject-errors prefer-rest-params prefer-spread preserve-caught-error
  require-yield use-isnan valid-typeof
`);

/** In oxlint, the core rule of the same name knows TypeScript. */
const TWINS = names("no-array-constructor no-dupe-class-members no-redeclare no-unused-expressions no-useless-constructor");

const UNTYPED = names(`
  adjacent-overload-signatures ban-ts-comment consistent-type-assertions no-duplicate-enum-values no-dynamic-delete
  no-empty-object-type no-explicit-any no-extra-non-null-assertion no-extraneous-class no-misused-new no-namespace
  no-non-null-asserted-nullish-coalescing no-non-null-asserted-optional-chain no-non-null-assertion no-require-imports
  no-this-alias no-unnecessary-parameter-property-assignment no-unnecessary-type-constraint no-unsafe-declaration-merging
  no-unsafe-function-type no-wrapper-object-types prefer-as-const prefer-literal-enum-member prefer-namespace-keyword
  triple-slash-reference unified-signatures
`);

const TYPED = names(`
  await-thenable no-array-delete no-base-to-string no-confusing-void-expression no-deprecated
  no-duplicate-type-constituents no-floating-promises no-for-in-array no-generated-empty-object-type no-implied-eval
  no-misused-promises no-misused-spread no-mixed-enums no-redundant-type-constituents
  no-unnecessary-boolean-literal-compare no-unnecessary-condition no-unnecessary-template-expression
  no-unnecessary-type-arguments no-unnecessary-type-assertion no-unnecessary-type-conversion
  no-unnecessary-type-parameters no-unsafe-argument no-unsafe-assignment no-unsafe-call
  no-unsafe-class-instance-assignment no-unsafe-enum-assignment no-unsafe-enum-comparison no-unsafe-member-access
  no-unsafe-return no-unsafe-unary-minus no-useless-default-assignment only-throw-error prefer-find prefer-includes
  prefer-promise-reject-errors prefer-reduce-type-parameter prefer-return-this-type prefer-string-starts-ends-with
  related-getter-setter-pairs require-array-sort-compare restrict-plus-operands restrict-template-expressions
  return-await unbound-method use-unknown-in-catch-callback-variable
`);

/** Code in which oxlint's rule is known to miss what ESLint's finds, and the signs of the rules that oxlint lacks. */
const SIGNS: Readonly<Record<string, RegExp>> = {
  "array-callback-return": /\.fromAsync\(|\dArray\.from\(/u,
  "for-direction": /\bfor\s*\([^;]*;[^;]*;[^)]*[+-]=(?!\s*\d+\s*\))/u,
  "no-array-constructor": /\bArray\?\.|\(Array\b(?![.<])/u,
  "no-obj-calls": /\bTemporal\(/u,
  "no-octal": /^(?![\t ]*(?:\*|\/\/)).*(?<![\w.:-])0\d|\*\/.*\b0\d|[^\d\s][:-]0\d/mu,
  "no-octal-escape": /\\\d/u,
  "no-unreachable": /^(?:throw\s|while \(true\))|\btry\s*\{\s*return\b(?![^;]*[(.])/mu,
  "no-useless-assignment": /(?:^|[(;{])\s*var\s/mu,
  "@typescript-eslint/ban-ts-comment": /@ts-.*(?:\*\/|\P{ASCII})/u,
  "@typescript-eslint/no-array-constructor": /\bArray\?\.|\(Array\b(?![.<])/u,
  "@typescript-eslint/no-duplicate-enum-values": /\benum\s[^}]*=\s*[+`-]/u,
  "@typescript-eslint/no-extraneous-class": /\bdeclare class\b|\bclass\s+[\w$]+\s*\{[^]*?\bstatic\s/u,
  "@typescript-eslint/no-unused-vars": /\bdeclare (?:abstract|class|function|module|namespace)\s/u,
};

/** How to tell, without ESLint, that a rule finds nothing in a file: oxlint's rule is silent, and the text lacks the sign. */
export interface Screen {
  readonly oxlint?: string;
  /** Options with which oxlint's rule finds all that ESLint's does. */
  readonly stricter?: object;
  readonly sign?: RegExp;
}

const screens: (readonly [string, Screen])[] = [
  ...CORE.map(name => [name, { oxlint: `eslint/${name}` }] as const),
  ...TWINS.map(name => [TYPESCRIPT_PREFIX + name, { oxlint: `eslint/${name}` }] as const),
  ...UNTYPED.map(name => [TYPESCRIPT_PREFIX + name, { oxlint: `typescript/${name}` }] as const),
  [`${TYPESCRIPT_PREFIX}no-unused-vars`, { oxlint: "eslint/no-unused-vars", stricter: { reportVarsOnlyUsedAsTypes: true } }],
  ["no-dupe-args", { oxlint: "eslint/no-redeclare" }],
  ["no-octal", {}],
  ["no-octal-escape", {}],
];

/** The rules that ESLint runs only where their screen shows something, as long as they have their default options. */
export const SCREENS: ReadonlyMap<string, Screen> = new Map(screens.map(([ruleId, screen]) => [ruleId, { ...screen, sign: SIGNS[ruleId] }]));

/** The rules that tsgolint runs in ESLint's place, as long as they have their default options. */
export const TYPED_RULES: ReadonlySet<string> = new Set(TYPED.map(name => TYPESCRIPT_PREFIX + name));
