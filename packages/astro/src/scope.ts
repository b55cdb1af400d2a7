import { defineScope, lazyModule, type Scope } from "@linted/core";
import { addDialect, tsScope } from "@linted/ts";
import { decisions } from "./decisions.js";
import { contentLayer, exemptions } from "./exemptions.js";
import { layers, styleBlocks } from "./layers.js";
import type * as Translation from "./parser/translation.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { safeguards } from "./safeguards/index.js";
import { PLUGIN, stockPlugin } from "./upstream/stock.js";

const loadTranslation = lazyModule<typeof Translation>(import.meta.url, "./parser/translation.js");

addDialect({
  extension: "astro",
  types: "astro/client",
  translate: (file, project) => loadTranslation().translate(file, project),
  translateWithSpans: (file, project) => loadTranslation().translateWithSpans(file, project),
  hasJsx: () => true,
});

export const astroScope: Scope<"astro", RuleOptions> = defineScope({
  name: "astro",
  extends: tsScope,
  extensions: ["astro"],
  typedFiles: ["**/*.astro"],
  peers: { [PLUGIN]: "1" },
  oldestPeers: { [PLUGIN]: "1.7" },
  plugins: { astro: stockPlugin },
  defaults: decisions,
  exemptions: () => exemptions,
  layers,
  lends: () => ({ ts: [contentLayer] }),
  embeds: [styleBlocks],
  safeguards,
});
