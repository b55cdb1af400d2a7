import { defineScope, type Layer, lazyModule, lazyPlugin, type Scope } from "@linted/core";
import { tailwindLayers } from "./presets/tailwind.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { cssRules } from "./decisions.js";
import { cssSafeguards } from "./safeguards/index.js";
import type * as Syntax from "./parser/custom-syntax.js";

const syntax = lazyModule<typeof Syntax>(import.meta.url, "./parser/custom-syntax.js");

const syntaxLayer: Layer = {
  purpose: "syntax",
  languageOptions: {
    get customSyntax() {
      return syntax().customSyntax;
    },
  },
};

export const cssScope: Scope<"css", RuleOptions> = defineScope({
  name: "css",
  language: "css/css",
  extensions: ["css", "pcss"],
  generated: ["**/*{.,-}min.css"],
  plugins: {
    "css": lazyPlugin(import.meta.url, "@eslint/css"),
    "linted-css": lazyPlugin(import.meta.url, "./plugin.js"),
  },
  defaults: cssRules,
  layers: () => [syntaxLayer],
  lends(context) {
    const layers = tailwindLayers(context);
    return { css: layers, html: layers, svelte: layers };
  },
  safeguards: cssSafeguards,
});
