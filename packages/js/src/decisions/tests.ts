import { type Decisions, off } from "@linted/core";

const ODD_ON_PURPOSE = off("tests try odd values on purpose");

/** What tests may do, unless the `strictest` preset is on. */
export const offInTests: Decisions = {
  "no-new-wrappers": ODD_ON_PURPOSE,
  "no-sparse-arrays": ODD_ON_PURPOSE,
  "no-throw-literal": ODD_ON_PURPOSE,
  "no-useless-constructor": off("stubs copy the shape of what they stand for"),
  "prefer-promise-reject-errors": ODD_ON_PURPOSE,
  "require-yield": off("stubs copy the shape of what they stand for"),
};
