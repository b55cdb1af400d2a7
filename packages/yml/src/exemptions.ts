import { type Context, dataWrapsLayer, type Layer } from "@linted/core";

const JOINING_RULES = /^yml\/(?:key-spacing|flow-.*-newline)$/u;

export function wrapsLayer(context: Context): Layer {
  return dataWrapsLayer(context, JOINING_RULES, ["yml"]);
}
