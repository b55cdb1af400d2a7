import { defineScope, lazyModule, type Scope } from "@linted/core";
import { tsScope } from "@linted/ts";
import { pluginWithCompiler } from "@linted/ts/compiler";
import { decisions } from "./decisions.js";
import type * as Exemptions from "./exemptions/index.js";
import { layers, lends, ownPlugins } from "./layers.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { safeguards } from "./safeguards/index.js";

const loadExemptions = lazyModule<typeof Exemptions>(import.meta.url, "./exemptions/index.js");

export const jestScope: Scope<"jest", RuleOptions> = defineScope({
  name: "jest",
  extends: tsScope,
  files: ["**/*.{test,spec}.*", "**/__tests__/**"],
  extensions: ["js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx"],
  plugins: { jest: pluginWithCompiler(import.meta.url, "eslint-plugin-jest"), ...ownPlugins },
  defaults: decisions,
  exemptions: () => loadExemptions().exemptions,
  layers,
  lends,
  safeguards,
});
