import { correctness, defineScope, lazyPlugin, type Scope } from "@linted/core";

export const cssScope: Scope<"css"> = defineScope({
  name: "css",
  language: "css/css",
  extensions: ["css", "pcss"],
  plugins: { "css": lazyPlugin(import.meta.url, "@eslint/css") },
  defaults: { "css/no-empty-blocks": correctness() },
});
