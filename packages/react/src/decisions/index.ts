import type { Decisions } from "@linted/core";
import { accessibilityDecisions } from "./accessibility.js";
import { componentDecisions } from "./components.js";
import { compilerDecisions, hookDecisions } from "./hooks.js";
import { markupDecisions } from "./markup.js";

export const decisions: Decisions = {
  ...hookDecisions,
  ...compilerDecisions,
  ...componentDecisions,
  ...markupDecisions,
  ...accessibilityDecisions,
};
