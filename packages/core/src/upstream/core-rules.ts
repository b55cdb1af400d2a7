import { createRequire } from "node:module";
import type { Rule } from "eslint";

export function coreRules(): ReadonlyMap<string, Rule.RuleModule> {
  return (
    createRequire(import.meta.url)("eslint/use-at-your-own-risk") as { builtinRules: Map<string, Rule.RuleModule> }
  ).builtinRules;
}
