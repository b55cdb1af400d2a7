import { defineScope, lazyPlugin, schemaLayer, type Scope } from "@linted/core";
import { YAML_RULES } from "./decisions.js";
import { safeguardsFor } from "./safeguards.js";

export const ymlScope: Scope<"yml"> = defineScope({
  name: "yml",
  language: "linted-yml/yaml",
  extensions: ["yml", "yaml"],
  generated: ["**/{*-lock,*.lock,shrinkwrap}.{yml,yaml}"],
  plugins: {
    "yml": lazyPlugin(import.meta.url, "eslint-plugin-yml"),
    "linted-yml": lazyPlugin(import.meta.url, "./plugin.js"),
  },
  defaults: YAML_RULES,
  layers: context => [schemaLayer(context)],
  safeguards: ({ project }) => safeguardsFor(project),
});
