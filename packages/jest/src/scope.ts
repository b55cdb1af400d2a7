import { defineScope, type Layer, lazyModule, type Scope } from "@linted/core";
import { testRelaxations, tsScope } from "@linted/ts";
import { pluginWithCompiler } from "@linted/ts/compiler";
import type globals from "globals";
import { policyLayers } from "./layers.js";
import { pluginSettings } from "./safeguards/processor.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { jestRules } from "./decisions.js";
import { jestSafeguards } from "./safeguards/index.js";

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

const TYPE_CHECK = /@ts-expect-error|\b(?:Assert|Expect|expectType\w*)</u;

const idiomsLayer: Layer = {
  purpose: "idioms",
  exemptions: [
    { rules: /^jest\/expect-expect$/u, applies: (_, { text }) => TYPE_CHECK.test(text) },
    // As in `test("test mode is off", …)`.
    { rules: /^jest\/valid-title$/u, applies: (_, __, { messageId }) => messageId === "duplicatePrefix" },
  ],
};

export const jestScope: Scope<"jest", RuleOptions> = defineScope({
  name: "jest",
  extends: tsScope,
  files: ["**/*.{test,spec}.*", "**/__tests__/**"],
  extensions: ["js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx"],
  plugins: { jest: pluginWithCompiler(import.meta.url, "eslint-plugin-jest") },
  defaults: { ...testRelaxations, ...jestRules },
  layers: context => [runnerLayer, idiomsLayer, ...policyLayers(context)],
  safeguards: jestSafeguards,
});
