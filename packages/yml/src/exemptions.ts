import type { Exemption } from "@linted/core";
import { wrappedData } from "@linted/core/internal";

const JOINING_RULES = /^yml\/(?:key-spacing|flow-.*-newline)$/u;

export const exemptions: readonly Exemption[] = [wrappedData(JOINING_RULES, ["yml"])];
