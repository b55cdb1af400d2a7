import { type Context, type Layer, lazyModule, off, type Plugins } from "@linted/core";
import { offInTests } from "@linted/ts/internal";
import type globals from "globals";
import { playwrightDecisions } from "./decisions.js";
import { assertionWithoutAwait } from "./exemptions/playwright.js";
import { plugin } from "./plugin.js";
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

export const ownPlugins: Plugins = { "linted-playwright": () => plugin };

/** Page objects, fixtures and suites of any name assert too, and are files of other scopes. */
export function lends({ project }: Context): Record<string, Layer[]> {
  const dependencies = project.manifests.flatMap((manifest) => Object.keys(manifest.dependencies));
  if (!dependencies.some((name) => name.includes("playwright"))) return {};
  const layer: Layer = {
    purpose: "playwright",
    since: 2,
    plugins: ownPlugins,
    rules: playwrightDecisions,
    exemptions: [assertionWithoutAwait],
  };
  return { js: [layer], ts: [layer] };
}
