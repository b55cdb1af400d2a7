import { defineScope, lazyModule, type Scope } from "@linted/core";
import { addDialect, tsScope } from "@linted/ts";
import type * as Exemptions from "./exemptions/index.js";
import { COMPONENTS } from "./files.js";
import { layers, styleBlocks } from "./layers/index.js";
import { translate } from "./parser/parse.js";
import { translateWithSpans } from "./parser/index.js";
import { loadPlugin } from "./plugin.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { decisions } from "./decisions.js";
import { safeguards } from "./safeguards/index.js";
import { sveltekitLayer } from "./exemptions/sveltekit.js";

const loadExemptions = lazyModule<typeof Exemptions>(import.meta.url, "./exemptions/index.js");

addDialect({ extension: "svelte", types: "svelte", translate, translateWithSpans });

export const svelteScope: Scope<"svelte", RuleOptions> = defineScope({
  name: "svelte",
  extends: tsScope,
  extensions: [
    "svelte",
    "svelte.js",
    "svelte.ts",
    "svelte.test.js",
    "svelte.test.ts",
    "svelte.spec.js",
    "svelte.spec.ts",
  ],
  typedFiles: [...COMPONENTS, "**/*.ts"],
  plugins: { svelte: loadPlugin },
  defaults: decisions,
  exemptions: () => loadExemptions().exemptions,
  layers,
  lends: () => ({ ts: [sveltekitLayer], svelte: [sveltekitLayer] }),
  embeds: [styleBlocks],
  safeguards,
});
