import { type Context, dataWrapsLayer, type Layer } from "@linted/core";

const JOINING_RULES = /^jsonc\/(?:key-spacing|array-bracket-newline|object-curly-newline)$/u;

export function wrapsLayer(context: Context): Layer {
  return dataWrapsLayer(context, JOINING_RULES, ["json", "jsonc"]);
}
