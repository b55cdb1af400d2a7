import {
  correctness,
  type Decisions,
  harmless,
  narrowedFix,
  off,
  pedantic,
  prefixed,
  since,
  strictest,
  strictestSince,
  style,
  suggestOnly,
  suspicious,
  typeAware,
} from "@linted/core";
import { offInSuites } from "@linted/ts/internal";

const WORKS = "the code that it flags works";
const TASTE = off("a matter of taste");
const LIMIT = off("a limit for each team to set");
const LIST = off("needs a list of the project's own");
const JEST_ONLY = off("would write Jest's API into a Vitest suite");

const ASSERTING_NAMES = ["assert*", "check*", "expect*", "should*", "verify*", "findBy*", "getBy*", "waitFor*"];
const ASSERTIONS = ASSERTING_NAMES.flatMap((name) => [name, `**.${name}`]);

const NO_ALIAS = {
  safe: "the matcher is named outright",
  risk: "the name is a variable's",
};

const jestDecisions: Decisions = prefixed("jest", {
  "consistent-test-it": TASTE,
  "expect-expect": suspicious({ assertFunctionNames: ASSERTIONS }),
  "max-expects": LIMIT,
  "max-nested-describe": LIMIT,
  "no-alias-methods": strictestSince(2, WORKS, narrowedFix(NO_ALIAS, style())),
  "no-commented-out-tests": strictestSince(2, "a test is put aside on purpose", suspicious()),
  "no-conditional-expect": strictest("a condition often only narrows a type", suspicious()),
  "no-conditional-in-test": off("conditions also narrow types and build data"),
  "no-confusing-set-timeout": off("flags a timeout set after the imports"),
  "no-deprecated-functions": harmless(suggestOnly("the replacement needs a newer Jest", correctness())),
  "no-disabled-tests": strictestSince(2, "a test is put aside on purpose", suspicious()),
  "no-done-callback": strictest("events and callbacks need `done`", pedantic()),
  "no-duplicate-hooks": off("separate hooks keep separate concerns apart"),
  "no-export": strictestSince(2, WORKS, suspicious()),
  "no-focused-tests": correctness(),
  "no-hooks": TASTE,
  "no-identical-title": suspicious(),
  "no-interpolation-in-snapshots": correctness(),
  "no-jasmine-globals": harmless(suggestOnly("Jest's counterpart behaves differently", correctness())),
  "no-large-snapshots": LIMIT,
  "no-mocks-import": strictestSince(2, WORKS, suspicious()),
  "no-restricted-jest-methods": LIST,
  "no-restricted-matchers": LIST,
  "no-standalone-expect": correctness({
    additionalTestBlockFunctions: ["afterAll", "afterEach", "beforeAll", "beforeEach"],
  }),
  "no-test-prefixes": strictestSince(2, WORKS, suggestOnly("the new name may not be imported", style())),
  "no-test-return-statement": off("a returned promise is awaited"),
  "no-unneeded-async-expect-function": off("the wrapper also catches what is thrown at once"),
  "no-untyped-mock-factory": JEST_ONLY,
  "padding-around-after-all-blocks": TASTE,
  "padding-around-after-each-blocks": TASTE,
  "padding-around-all": TASTE,
  "padding-around-before-all-blocks": TASTE,
  "padding-around-before-each-blocks": TASTE,
  "padding-around-describe-blocks": TASTE,
  "padding-around-expect-groups": TASTE,
  "padding-around-test-blocks": TASTE,
  "prefer-called-with": off("the call alone can be the point"),
  "prefer-comparison-matcher": off("the matchers take numbers only"),
  "prefer-each": TASTE,
  "prefer-ending-with-an-expect": off("a test may end by cleaning up"),
  "prefer-equality-matcher": off("`===` can be what is tested"),
  "prefer-expect-assertions": TASTE,
  "prefer-expect-resolves": TASTE,
  "prefer-hooks-in-order": TASTE,
  "prefer-hooks-on-top": TASTE,
  "prefer-importing-jest-globals": JEST_ONLY,
  "prefer-jest-mocked": JEST_ONLY,
  "prefer-lowercase-title": TASTE,
  "prefer-mock-promise-shorthand": off("the shorthand builds its value once, and early"),
  "prefer-mock-return-shorthand": off("the shorthand builds its value once, and early"),
  "prefer-snapshot-hint": TASTE,
  "prefer-spy-on": JEST_ONLY,
  "prefer-strict-equal": off("toEqual is often meant"),
  "prefer-to-be": TASTE,
  "prefer-to-contain": TASTE,
  "prefer-to-have-been-called": TASTE,
  "prefer-to-have-been-called-times": TASTE,
  "prefer-to-have-length": TASTE,
  "prefer-todo": off("expect-expect covers it"),
  "require-hook": off("flags fixtures built at the top of a file"),
  "require-to-throw-message": off("the throw alone can be the point"),
  "require-top-level-describe": TASTE,
  "valid-describe-callback": correctness(),
  "valid-expect": suggestOnly("an awaited assertion can fail the test", correctness()),
  "valid-expect-in-promise": correctness(),
  "valid-mock-module-path": { ...off("knows nothing of aliases and virtual modules"), readsDisk: true },
  "valid-title": suggestOnly(
    "snapshots are stored under the title",
    suspicious({ ignoreTypeOfDescribeName: true, ignoreTypeOfTestName: true }),
  ),
  ...typeAware({
    "no-error-equal": off("comparing messages is often enough"),
    "no-unnecessary-assertion": off("tests check what types only claim"),
    "unbound-method": off("knows nothing of vi.mocked()"),
    "valid-expect-with-promise": off("a promise can be compared by identity"),
  }),
});

export const playwrightDecisions: Decisions = prefixed("linted-playwright", {
  "no-focused-tests": since(2, correctness()),
  "no-missing-await": since(2, correctness()),
});

export const decisions: Decisions = { ...offInSuites, ...jestDecisions, ...playwrightDecisions };
