import { correctness, defineScope, lazyPlugin, type Scope } from "@linted/core";
import { tsScope } from "@linted/ts";

export const svelteScope: Scope<"svelte"> = defineScope({
  name: "svelte",
  extends: tsScope,
  extensions: ["svelte", "svelte.js", "svelte.ts"],
  plugins: { "svelte": lazyPlugin(import.meta.url, "eslint-plugin-svelte") },
  defaults: { "svelte/no-at-html-tags": correctness() },
});
