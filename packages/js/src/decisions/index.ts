import type { Decisions } from "@linted/core";
import { coreDecisions } from "./core.js";
import { importDecisions } from "./imports.js";
import { ownDecisions } from "./own.js";
import { stylisticDecisions } from "./stylistic.js";

export const decisions: Decisions = { ...coreDecisions, ...stylisticDecisions, ...ownDecisions, ...importDecisions };
