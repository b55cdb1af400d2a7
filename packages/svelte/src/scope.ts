import { defineScope, type Scope } from "@linted/core";
import { addDialect, tsScope } from "@linted/ts";
import { COMPONENTS } from "./files.js";
import { svelteLayers } from "./layers/index.js";
import { translate } from "./parser/parse.js";
import { translateWithSpans } from "./parser/index.js";
import { loadPlugin } from "./plugin.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { layoutRules, svelteRules } from "./decisions.js";
import { svelteSafeguards } from "./safeguards/index.js";
import { sveltekitLayer } from "./exemptions/sveltekit.js";

addDialect({ extension: "svelte", types: "svelte", translate, translateWithSpans });

export const svelteScope: Scope<"svelte", RuleOptions> = defineScope({
  name: "svelte",
  extends: tsScope,
  extensions: ["svelte", "svelte.js", "svelte.ts", "svelte.test.js", "svelte.test.ts", "svelte.spec.js", "svelte.spec.ts"],
  typedFiles: [...COMPONENTS, "**/*.ts"],
  plugins: { svelte: loadPlugin },
  defaults: { ...layoutRules, ...svelteRules },
  layers: svelteLayers,
  lends: () => ({ ts: [sveltekitLayer], svelte: [sveltekitLayer] }),
  safeguards: svelteSafeguards,
});
