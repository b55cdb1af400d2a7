import { defineScope, type Embedding, lazyPlugin, type Scope } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { htmlRules } from "./rules.js";
import { htmlSafeguards } from "./safeguards.js";

const scripts: Embedding = {
  scope: "js",
  layers: [{ purpose: "classic-script", files: ["**/*_classic.js"], languageOptions: { sourceType: "script" } }],
};

export const htmlScope: Scope<"html", RuleOptions> = defineScope({
  name: "html",
  language: "linted-html/html",
  extensions: ["html", "htm"],
  generated: ["**/*.min.html"],
  plugins: {
    "@html-eslint": lazyPlugin(import.meta.url, "@html-eslint/eslint-plugin"),
    "linted-html": lazyPlugin(import.meta.url, "./plugin.js"),
  },
  defaults: htmlRules,
  safeguards: htmlSafeguards,
  embeds: [scripts, { scope: "ts" }, { scope: "css" }],
});
