import { correctness, defineScope, lazyPlugin, type Scope } from "@linted/core";

export const jsonScope: Scope<"json"> = defineScope({
  name: "json",
  language: "jsonc/x",
  extensions: ["json"],
  plugins: { "jsonc": lazyPlugin(import.meta.url, "eslint-plugin-jsonc") },
  defaults: { "jsonc/no-dupe-keys": correctness() },
});

export const jsoncScope: Scope<"jsonc"> = defineScope({
  name: "jsonc",
  extends: jsonScope,
  extensions: ["jsonc", "json5"],
});
