import type { Context, Decisions, Safeguards } from "@linted/core";
import { typedRules } from "./typed.js";
import { untypedRules } from "./untyped.js";

export { tsLayers } from "./layers.js";

export const tsDefaults: Decisions = { ...untypedRules, ...typedRules };

export function tsSafeguards(_: Context): Safeguards {
  return {};
}
