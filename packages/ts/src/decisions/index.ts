import type { Decisions } from "@linted/core";
import { typedRules } from "./typed.js";
import { untypedRules } from "./untyped.js";

export { tsLayers } from "../layers/index.js";
export { tsSafeguards } from "../safeguards.js";

export const tsDefaults: Decisions = { ...untypedRules, ...typedRules };
