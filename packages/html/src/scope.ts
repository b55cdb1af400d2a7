import { defineScope, type Embedding, type Layer, lazyPlugin, off, prefixed, type Scope } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { htmlRules } from "./decisions.js";
import { htmlSafeguards } from "./safeguards/index.js";

const scripts: Embedding = {
  scope: "js",
  layers: [{ purpose: "classic-script", files: ["**/*_classic.js"], languageOptions: { sourceType: "script" } }],
};

const UNVISITED = off("no one visits a page that a test loads");

const fixtures: Layer = {
  purpose: "fixtures",
  files: ["**/@(test|tests|spec|specs|e2e|cypress|playwright|fixtures|__test?(s)__|__fixtures__|__mocks__)/**"],
  rules: prefixed("@html-eslint", { "require-doctype": UNVISITED, "require-lang": UNVISITED, "require-title": UNVISITED }),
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
  layers: ({ settings }) => (settings.presets.has("strictest") ? [] : [fixtures]),
  safeguards: htmlSafeguards,
  embeds: [scripts, { scope: "ts" }, { scope: "css" }],
});
