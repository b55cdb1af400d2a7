import { defineScope, lazyModule, lazyPlugin, type Scope } from "@linted/core";
import { cssRules } from "./rules.js";
import { cssSafeguards } from "./safeguards.js";
import type * as Syntax from "./syntax/custom-syntax.js";

const syntax = lazyModule<typeof Syntax>(import.meta.url, "./syntax/custom-syntax.js");

export const cssScope: Scope<"css"> = defineScope({
  name: "css",
  language: "css/css",
  extensions: ["css", "pcss"],
  generated: ["**/*{.,-}min.css"],
  plugins: {
    "css": lazyPlugin(import.meta.url, "@eslint/css"),
    "linted-css": lazyPlugin(import.meta.url, "./plugin.js"),
  },
  defaults: cssRules,
  layers: () => [{
    purpose: "syntax",
    languageOptions: {
      get customSyntax() {
        return syntax().customSyntax;
      },
    },
  }],
  safeguards: cssSafeguards,
});
