import { type Context, type Layer, lazyModule, off } from "@linted/core";
import { offInTests } from "@linted/ts/internal";
import type globals from "globals";
import { pluginSettings } from "./safeguards/processor.js";

const loadGlobals = lazyModule<typeof globals>(import.meta.url, "globals");

const runnerLayer: Layer = {
  purpose: "runner",
  settings: { jest: pluginSettings },
  languageOptions: {
    get globals() {
      return { ...loadGlobals().jest, ...loadGlobals().vitest };
    },
  },
};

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

/** Turns off what is wrong for suites, wherever the user's globs put them. */
export function layers({ settings: { presets } }: Context): Layer[] {
  const limits = [
    ...(presets.has("limits") ? LIMITS : []),
    ...(presets.has("smells") ? ["sonarjs/no-identical-functions"] : []),
  ];
  const rules = Object.fromEntries(limits.map((ruleId) => [ruleId, off("suites are long, literal and repetitive")]));
  const tests = presets.has("strictest") ? [] : [{ purpose: "tests", rules: offInTests }];
  return [runnerLayer, { purpose: "presets", rules }, ...tests];
}
