import { type Context, type Layer, prefixed, replacing, restriction } from "@linted/core";
import { limits } from "@linted/js";
import { namingLayer } from "./naming.js";

/** The twins know that enums and literal types name their numbers, and that `this` is no parameter. */
const limitsLayer: Layer = {
  purpose: "preset-limits",
  ignores: limits.relaxedFiles,
  rules: prefixed("@typescript-eslint", {
    "max-params": replacing("max-params", restriction({ max: limits.mostParameters })),
    "no-magic-numbers": replacing(
      "no-magic-numbers",
      restriction({
        ...limits.plainNumbers,
        ignoreEnums: true,
        ignoreNumericLiteralTypes: true,
        ignoreReadonlyClassProperties: true,
        ignoreTypeIndexes: true,
      }),
    ),
  }),
};

/** What TypeScript adds to the presets of the js scope. */
export function presetLayers(context: Context): Layer[] {
  const { presets } = context.settings;
  return [...(presets.has("naming") ? [namingLayer(context)] : []), ...(presets.has("limits") ? [limitsLayer] : [])];
}
