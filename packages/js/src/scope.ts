import { defineScope, lazyModule, lazyPlugin, type Scope } from "@linted/core";
import { decisions } from "./decisions/index.js";
import type * as Exemptions from "./exemptions/index.js";
import { GENERATED_FILES } from "./files.js";
import { layers } from "./layers/index.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { safeguards } from "./safeguards/index.js";

const loadExemptions = lazyModule<typeof Exemptions>(import.meta.url, "./exemptions/index.js");

export const jsScope: Scope<"js", RuleOptions> = defineScope({
  name: "js",
  extensions: ["js", "mjs", "cjs", "jsx"],
  generated: GENERATED_FILES,
  plugins: {
    "@stylistic": lazyPlugin(import.meta.url, "@stylistic/eslint-plugin"),
    "linted-js": lazyPlugin(import.meta.url, "./plugin.js"),
  },
  defaults: decisions,
  exemptions: () => loadExemptions().exemptions,
  layers,
  safeguards,
});
