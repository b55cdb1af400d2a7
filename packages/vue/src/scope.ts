import { defineScope, lazyModule, type Scope } from "@linted/core";
import { addDialect, tsScope } from "@linted/ts";
import { decisions } from "./decisions.js";
import type * as Exemptions from "./exemptions/index.js";
import { layers, lends, styleBlocks } from "./layers/index.js";
import type * as Translating from "./parser/translation.js";
import { loadPlugin, PEERS } from "./plugin.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { safeguards } from "./safeguards/index.js";

const loadExemptions = lazyModule<typeof Exemptions>(import.meta.url, "./exemptions/index.js");
const translating = lazyModule<typeof Translating>(import.meta.url, "./parser/translation.js");

addDialect({
  extension: "vue",
  types: "vue",
  translate: (file) => translating().translate(file).code,
  translateWithSpans: (file) => translating().translate(file),
  hasJsx: (code) => translating().hasJsx(code),
});

export const vueScope: Scope<"vue", RuleOptions> = defineScope({
  name: "vue",
  extends: tsScope,
  extensions: ["vue"],
  typedFiles: ["**/*.vue"],
  peers: PEERS,
  plugins: { vue: loadPlugin },
  defaults: decisions,
  exemptions: () => loadExemptions().exemptions,
  layers,
  lends,
  embeds: [styleBlocks],
  safeguards,
});
