import { fix, type ProjectSpec } from "@linted/testkit";
import { expect } from "vitest";

/** A file's text, and what `--fix` makes of it. One text alone must stay as it is. */
export type Cases = Record<string, string | [before: string, after: string]>;

export function filesOf(cases: Cases) {
  return Object.fromEntries(Object.entries(cases).map(([name, texts]) => [name, [texts].flat()[0]]));
}

export async function expectFixes(cases: Cases, spec: Partial<ProjectSpec> = {}) {
  const files = { ...filesOf(cases), ...spec.files };
  const fixed = await fix({ config: "linted({ format: false, typeAware: false })", ...spec, files });
  const expected = Object.fromEntries(Object.entries(cases).map(([name, texts]) => [name, [texts].flat().at(-1)]));
  expect(Object.fromEntries(Object.keys(cases).map((name) => [name, fixed[name]]))).toEqual(expected);
}
