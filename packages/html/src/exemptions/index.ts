import type { Exemption } from "@linted/core";
import { markupExemptions } from "./markup.js";
import { scriptExemptions } from "./scripts.js";

export const exemptions: readonly Exemption[] = [...markupExemptions, ...scriptExemptions];
