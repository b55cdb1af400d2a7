import { defineScope, lazyPlugin, type Scope } from "@linted/core";
import { tsScope } from "@linted/ts";
import { relaxations } from "./relaxations.js";
import { jestRules } from "./rules.js";

export const jestScope: Scope<"jest"> = defineScope({
  name: "jest",
  extends: tsScope,
  files: ["**/*.{test,spec}.*", "**/__tests__/**"],
  extensions: ["js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx"],
  plugins: { jest: lazyPlugin(import.meta.url, "eslint-plugin-jest") },
  defaults: { ...relaxations, ...jestRules },
  layers: () => [{ purpose: "runner", settings: { jest: { version: 30, globalPackage: "vitest" } } }],
});
