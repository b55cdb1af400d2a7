import { defineScope, lazyModule, lazyPlugin, type Scope } from "@linted/core";
import { decisions } from "./decisions.js";
import type * as Exemptions from "./exemptions/index.js";
import { embeds, layers } from "./layers.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { safeguards } from "./safeguards/index.js";

const loadExemptions = lazyModule<typeof Exemptions>(import.meta.url, "./exemptions/index.js");

export const htmlScope: Scope<"html", RuleOptions> = defineScope({
  name: "html",
  language: "linted-html/html",
  extensions: ["html", "htm"],
  generated: ["**/*.min.html"],
  plugins: {
    "@html-eslint": lazyPlugin(import.meta.url, "@html-eslint/eslint-plugin"),
    "linted-html": lazyPlugin(import.meta.url, "./plugin.js"),
  },
  defaults: decisions,
  exemptions: () => loadExemptions().exemptions,
  layers,
  safeguards,
  embeds,
});
