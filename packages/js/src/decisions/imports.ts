import { correctness, type Decision, type Decisions, harmless, since } from "@linted/core";

const CHECKS = ["case", "extension", "file", "name", "package"];

export function forImportRules(decision: Decision): Decisions {
  return Object.fromEntries(CHECKS.map((check) => [`linted-js/import-${check}`, decision]));
}

export const importDecisions: Decisions = {
  ...forImportRules(since(2, correctness())),
  // It mostly works, since another package brings it along.
  "linted-js/import-package": since(2, harmless(correctness())),
};
