import type { Linter, Rule } from "eslint";
import type { On } from "../decisions.js";
import { asSuggestion, type Fixable, isFixable, withoutFix } from "./edits.js";

export interface FixPolicy {
  readonly decision: On | undefined;
  readonly noAutofix: readonly string[];
  readonly narrow: (finding: Fixable) => Rule.Fix | undefined;
}

/** Leaves a finding its fix, if the user and the rule's decision allow it. */
export function applyFixPolicy(message: Linter.LintMessage, policy: FixPolicy): Linter.LintMessage {
  const { decision, noAutofix, narrow } = policy;
  if (!message.fix || message.ruleId === null) return message;
  const { replaces = "", fixRisk, fixProof } = decision ?? {};
  if (noAutofix.includes(message.ruleId) || noAutofix.includes(replaces)) return withoutFix(message);
  if (fixRisk === undefined) return message;
  const fix = fixProof !== undefined && isFixable(message) ? narrow(message) : undefined;
  return fix ? { ...message, fix } : asSuggestion(message, fixRisk);
}
