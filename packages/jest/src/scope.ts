import { correctness, defineScope, lazyPlugin, type Scope } from "@linted/core";
import { tsScope } from "@linted/ts";

export const jestScope: Scope<"jest"> = defineScope({
  name: "jest",
  extends: tsScope,
  files: ["**/*.{test,spec}.*", "**/__tests__/**"],
  extensions: ["js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx"],
  plugins: { "jest": lazyPlugin(import.meta.url, "eslint-plugin-jest") },
  defaults: { "jest/no-focused-tests": correctness() },
});
