import { type Context, correctness, type Decisions, type Layer, prefixed, replacing, suspicious, typeAware } from "@linted/core";

export const tsDefaults: Decisions = prefixed("@typescript-eslint", {
  "no-explicit-any": suspicious(),
  "no-unused-vars": replacing("no-unused-vars", correctness()),
  ...typeAware({ "no-floating-promises": correctness(), "no-unsafe-call": suspicious(), "no-unsafe-member-access": suspicious() }),
});

export function tsLayers(_: Context): Layer[] {
  return [];
}
