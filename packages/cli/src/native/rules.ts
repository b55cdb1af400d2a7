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
