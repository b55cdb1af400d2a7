import type { Exemption } from "@linted/core";
import { wrappedData } from "@linted/core/internal";

const JOINING_RULES = /^jsonc\/(?:key-spacing|array-bracket-newline|object-curly-newline)$/u;

export const exemptions: readonly Exemption[] = [wrappedData(JOINING_RULES, ["json", "jsonc"])];
