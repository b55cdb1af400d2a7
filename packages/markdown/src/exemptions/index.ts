import type { Exemption } from "@linted/core";
import { proseExemptions } from "./prose.js";
import { siteExemptions } from "./sites.js";

export const exemptions: readonly Exemption[] = [...proseExemptions, ...siteExemptions];
