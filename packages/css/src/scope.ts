import { defineScope, lazyModule, lazyPlugin, type Scope } from "@linted/core";
import { decisions } from "./decisions.js";
import type * as Exemptions from "./exemptions/index.js";
import { layers } from "./layers.js";
import { tailwindLayers } from "./presets/tailwind.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { safeguards } from "./safeguards/index.js";
import { FILE_TYPES } from "./files.js";

const loadExemptions = lazyModule<typeof Exemptions>(import.meta.url, "./exemptions/index.js");

export const cssScope: Scope<"css", RuleOptions> = defineScope({
  name: "css",
  language: "css/css",
  ...FILE_TYPES,
  generated: ["**/*{.,-}min.css"],
  plugins: {
    css: lazyPlugin(import.meta.url, "@eslint/css"),
    "linted-css": lazyPlugin(import.meta.url, "./plugin.js"),
  },
  defaults: decisions,
  exemptions: () => loadExemptions().exemptions,
  layers,
  lends(context) {
    const tailwind = tailwindLayers(context);
    return { css: tailwind, html: tailwind, svelte: tailwind, vue: tailwind };
  },
  safeguards,
});
