import type { Exemption } from "@linted/core";
import { accessibilityExemptions } from "./accessibility.js";
import { componentExemptions } from "./components.js";
import { formerDirective } from "./former-directives.js";
import { frameworkExemptions } from "./frameworks.js";
import { hookExemptions } from "./hooks.js";

export const exemptions: readonly Exemption[] = [
  ...frameworkExemptions,
  ...hookExemptions,
  ...componentExemptions,
  ...accessibilityExemptions,
  formerDirective,
];
