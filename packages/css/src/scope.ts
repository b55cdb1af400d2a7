import { defineScope, type Layer, lazyModule, lazyPlugin, type Scope } from "@linted/core";
import { tailwindLayers } from "./policy/tailwind.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { cssRules } from "./rules.js";
import { cssSafeguards } from "./safeguards.js";
import type * as Syntax from "./syntax/custom-syntax.js";

const syntax = lazyModule<typeof Syntax>(import.meta.url, "./syntax/custom-syntax.js");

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
