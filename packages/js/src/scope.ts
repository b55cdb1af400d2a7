import { defineScope, lazyPlugin, type Scope } from "@linted/core";
import { environmentLayers } from "./environments.js";
import { coreRules } from "./rules/core.js";
import { stylisticRules } from "./rules/stylistic.js";

export const jsScope: Scope<"js"> = defineScope({
  name: "js",
  extensions: ["js", "mjs", "cjs", "jsx"],
  generated: ["**/*{.,-}min.{js,mjs,cjs}", "**/*.{bundle,chunk}.{js,mjs,cjs}", "**/.pnp.{cjs,loader.mjs}"],
  plugins: { "@stylistic": lazyPlugin(import.meta.url, "@stylistic/eslint-plugin") },
  defaults: { ...coreRules, ...stylisticRules },
  layers: () => environmentLayers,
});
