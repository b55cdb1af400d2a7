import { correctness, type Decision, type Decisions, since } from "@linted/core";

const CHECKS = ["case", "extension", "file", "name", "package"];

export function forImportRules(decision: Decision): Decisions {
  return Object.fromEntries(CHECKS.map((check) => [`linted-js/import-${check}`, decision]));
}

export const importDecisions: Decisions = forImportRules(since(2, correctness()));
