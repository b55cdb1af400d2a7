import { type Context, type Layer, off, schemaLayer } from "@linted/core";

/** Whoever sets `yml/indent` means it for every file, so nothing is handed to the other indent rule. */
function chosenIndentLayers({ settings }: Context): Layer[] {
  const isChosen = [settings.rules, settings.scopes.get("yml")?.rules].some(
    (rules) => rules?.["yml/indent"] !== undefined,
  );
  const rules = { "linted-yml/indent": off("the options set yml/indent") };
  return isChosen ? [{ purpose: "chosen-indent", language: "yml/yaml", rules }] : [];
}

export function layers(context: Context): Layer[] {
  return [schemaLayer(context), ...chosenIndentLayers(context)];
}
