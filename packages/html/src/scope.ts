import { correctness, defineScope, lazyPlugin, type Scope } from "@linted/core";

export const htmlScope: Scope<"html"> = defineScope({
  name: "html",
  language: "@html-eslint/html",
  extensions: ["html", "htm"],
  plugins: { "@html-eslint": lazyPlugin(import.meta.url, "@html-eslint/eslint-plugin") },
  defaults: { "@html-eslint/no-duplicate-id": correctness() },
});
