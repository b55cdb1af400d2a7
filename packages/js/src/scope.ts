import { correctness, defineScope, layout, lazyPlugin, type Scope } from "@linted/core";

export const jsScope: Scope<"js"> = defineScope({
  name: "js",
  extensions: ["js", "mjs", "cjs", "jsx"],
  generated: ["**/*.min.js"],
  plugins: { "@stylistic": lazyPlugin(import.meta.url, "@stylistic/eslint-plugin") },
  defaults: {
    "no-debugger": correctness(),
    "no-unused-vars": correctness(),
    "@stylistic/indent": layout(({ indent }) => [indent]),
    "@stylistic/quotes": layout(({ quotes }) => [quotes]),
    "@stylistic/semi": layout(({ semi }) => [semi ? "always" : "never"]),
    "@stylistic/no-multi-spaces": layout(),
  },
});
