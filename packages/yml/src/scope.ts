import { correctness, defineScope, lazyPlugin, type Scope } from "@linted/core";

export const ymlScope: Scope<"yml"> = defineScope({
  name: "yml",
  language: "yml/yaml",
  extensions: ["yml", "yaml"],
  plugins: { "yml": lazyPlugin(import.meta.url, "eslint-plugin-yml") },
  defaults: { "yml/no-tab-indent": correctness() },
});
