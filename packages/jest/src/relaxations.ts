import { type Decisions, off, prefixed, typeAware } from "@linted/core";

const FAILS_THE_TEST = off("a wrong guess only fails the test");
const UNTYPED = off("mocks and asymmetric matchers are typed any");
const STUBS = off("stubs copy the shape of what they stand for");

/** What is idiomatic in tests, though not elsewhere. */
export const relaxations: Decisions = {
  "require-yield": STUBS,
  ...prefixed("@typescript-eslint", {
    "no-extraneous-class": STUBS,
    "no-non-null-asserted-optional-chain": FAILS_THE_TEST,
    "no-non-null-assertion": FAILS_THE_TEST,
    "no-require-imports": off("a module is loaded again after it is mocked"),
    "no-unused-expressions": off("Chai asserts by reading a property"),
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
