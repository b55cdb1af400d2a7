import { defineScope, lazyPlugin, schemaLayer, type Scope } from "@linted/core";
import { json5Decisions, jsonDecisions, jsoncDecisions } from "./decisions.js";
import { exemptions } from "./exemptions.js";
import { COMMENTED_JSON, GENERATED_FILES, JSON5_FILES, JSONC_FILES } from "./files.js";
import { fixtures } from "./layers.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { hasNoValue, safeguards } from "./safeguards/index.js";
import { isTemplate } from "./safeguards/templates.js";

export const jsonScope: Scope<"json", RuleOptions> = defineScope({
  name: "json",
  language: "jsonc/x",
  extensions: ["json"],
  files: ["**", ...COMMENTED_JSON.map((glob) => `!${glob}`)],
  generated: GENERATED_FILES,
  plugins: {
    jsonc: lazyPlugin(import.meta.url, "eslint-plugin-jsonc"),
    "linted-json": lazyPlugin(import.meta.url, "./plugin.js"),
  },
  defaults: jsonDecisions,
  exemptions: () => exemptions,
  layers: (context) => [schemaLayer(context), fixtures],
  safeguards: () => safeguards,
});

export const jsoncScope: Scope<"jsonc", RuleOptions> = defineScope({
  name: "jsonc",
  extends: jsonScope,
  extensions: ["json", "jsonc", "json5"],
  files: JSONC_FILES,
  defaults: jsoncDecisions,
  layers: () => [{ purpose: "json5", files: JSON5_FILES, rules: json5Decisions }],
  // Editors and compilers take such a settings file for an empty object.
  safeguards: () => ({ skips: (file) => hasNoValue(file) || isTemplate(file) }),
});
