import type { Decisions } from "@linted/core";
import { typedDecisions } from "./typed.js";
import { untypedDecisions } from "./untyped.js";

export const decisions: Decisions = { ...untypedDecisions, ...typedDecisions };
