import { type Context, defineScope, type Layer, lazyPlugin, off, schemaLayer, type Scope } from "@linted/core";
import { YAML_RULES } from "./decisions.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { safeguardsFor } from "./safeguards/index.js";
import { wrapsLayer } from "./exemptions.js";

/** Whoever sets `yml/indent` means it for every file, so nothing is handed to the other indent rule. */
function chosenIndentLayers({ settings }: Context): Layer[] {
  const isChosen = [settings.rules, settings.scopes.get("yml")?.rules].some(rules => rules?.["yml/indent"] !== undefined);
  const rules = { "linted-yml/indent": off("the options set yml/indent") };
  return isChosen ? [{ purpose: "chosen-indent", language: "yml/yaml", rules }] : [];
}

export const ymlScope: Scope<"yml", RuleOptions> = defineScope({
  name: "yml",
  language: "linted-yml/yaml",
  extensions: ["yml", "yaml"],
  generated: ["**/{pnpm-lock,pnpm-lock.*,shrinkwrap,aube-lock,conda-lock,*.conda-lock,*.lock}.{yml,yaml}"],
  plugins: {
    "yml": lazyPlugin(import.meta.url, "eslint-plugin-yml"),
    "linted-yml": lazyPlugin(import.meta.url, "./plugin.js"),
  },
  defaults: YAML_RULES,
  layers: context => [schemaLayer(context), wrapsLayer(context), ...chosenIndentLayers(context)],
  safeguards: ({ project }) => safeguardsFor(project),
});
