import { type Decisions, off, prefixed, typeAware } from "@linted/core";
import { offInTests as offInScriptTests } from "@linted/js/internal";

const FAILS_THE_TEST = off("a wrong guess only fails the test");
const UNTYPED = off("mocks and asymmetric matchers are typed any");
const STUBS = off("stubs copy the shape of what they stand for");
const ODD_ON_PURPOSE = off("tests try odd values and types on purpose");
const NEVER_RUN = off("a type test is compiled, and never run");

export const offForChai: Decisions = {
  "@typescript-eslint/no-unused-expressions": off("Chai asserts by reading a property"),
};

/** What is idiomatic in tests, though not elsewhere. */
export const offInSuites: Decisions = {
  "require-yield": STUBS,
  ...offForChai,
  ...prefixed("@typescript-eslint", {
    "no-extraneous-class": STUBS,
    "no-non-null-asserted-optional-chain": FAILS_THE_TEST,
    "no-non-null-assertion": FAILS_THE_TEST,
    "no-require-imports": off("a module is loaded again after it is mocked"),
    ...typeAware({
      "no-confusing-void-expression": off("tests check that nothing is returned"),
      "no-unsafe-argument": UNTYPED,
      "no-unsafe-assignment": UNTYPED,
      "no-unsafe-call": UNTYPED,
      "no-unsafe-member-access": UNTYPED,
      "no-unsafe-return": UNTYPED,
      "restrict-plus-operands": UNTYPED,
      "restrict-template-expressions": UNTYPED,
      "unbound-method": off("expect() takes a mocked method without calling it"),
    }),
  }),
};

/** What else tests may do, unless the `strictest` preset is on. */
export const offInTests: Decisions = {
  ...offInScriptTests,
  ...prefixed("@typescript-eslint", {
    "no-empty-object-type": ODD_ON_PURPOSE,
    "no-explicit-any": off("tests reach past types, to stub and to pass bad input"),
    "no-this-alias": off("a spy records its receiver"),
    "no-unsafe-function-type": STUBS,
    "no-useless-constructor": STUBS,
    ...typeAware({
      "no-base-to-string": FAILS_THE_TEST,
      "no-duplicate-type-constituents": ODD_ON_PURPOSE,
      "no-redundant-type-constituents": ODD_ON_PURPOSE,
      "no-unnecessary-type-assertion": off("a test spells out the type that it is about"),
      "no-unsafe-enum-comparison": off("tests compare with the value that an enum stands for"),
      "only-throw-error": ODD_ON_PURPOSE,
      "prefer-promise-reject-errors": ODD_ON_PURPOSE,
    }),
  }),
};

export const offInTypeTests: Decisions = prefixed("@typescript-eslint", {
  "no-unused-vars": NEVER_RUN,
  ...typeAware({ "no-floating-promises": NEVER_RUN }),
});
