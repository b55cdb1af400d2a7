import { type Context, type Layer, off } from "@linted/core";
import { testLiberties } from "@linted/ts";

const LIMITS = [
  "complexity",
  "max-depth",
  "max-lines",
  "max-lines-per-function",
  "max-params",
  "no-magic-numbers",
  "@typescript-eslint/max-params",
  "@typescript-eslint/no-magic-numbers",
];

/** Relaxes the defaults and the presets in suites, wherever the user's globs put them. */
export function policyLayers({ settings: { presets } }: Context): Layer[] {
  const relaxed = [...presets.has("limits") ? LIMITS : [], ...presets.has("smells") ? ["sonarjs/no-identical-functions"] : []];
  const rules = Object.fromEntries(relaxed.map(ruleId => [ruleId, off("suites are long, literal and repetitive")]));
  const liberties = presets.has("strictest") ? [] : [{ purpose: "liberties", rules: testLiberties }];
  return [{ purpose: "presets", rules }, ...liberties];
}
