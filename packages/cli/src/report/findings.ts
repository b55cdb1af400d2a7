import { isOn } from "@linted/core";
import { collectedPlans, printable } from "@linted/core/command";
import type { ESLint, Linter } from "eslint";
import type { Report } from "./report.js";

/** A sentence ends at a full stop before a capital, but not inside quotes. */
const QUOTE_OR_BREAK = /`[^`]*`|"[^"]*"|(?<!\w)'[^']*'(?!\w)|(?<=[.?!])(?<!\b(?:e\.g|i\.e|vs)\.) (?=[A-Z])/gu;

/** A message, with what a report says about it. */
export interface Finding extends Linter.LintMessage {
  readonly result: ESLint.LintResult;
  /** Whether --fix mends it. */
  readonly isFixable: boolean;
  readonly isLikelyBug: boolean;
}

function rulesForBugs(): Set<string> {
  const decided = collectedPlans()
    .flatMap(({ stacks }) => stacks)
    .flatMap(({ decisions }) => Object.entries(decisions));
  const forBugs = decided.filter(([, own]) => isOn(own) && own.category === "correctness" && !own.isHarmless);
  return new Set(forBugs.map(([ruleId]) => ruleId));
}

export function findingsOf(results: readonly ESLint.LintResult[], { canFix }: Pick<Report, "canFix">): Finding[] {
  const forBugs = rulesForBugs();
  return results.flatMap((result) =>
    result.messages.map((message) => ({
      ...message,
      result,
      isFixable: message.fix !== undefined && canFix(result.filePath, message),
      isLikelyBug: message.fatal === true || forBugs.has(message.ruleId ?? ""),
    })),
  );
}

/** The first says what is wrong, and the others help. Each is one line, which is safe to print. */
export function sentencesOf({ message }: Pick<Finding, "message">): string[] {
  const line = printable(message.trim().replaceAll(/\s*\n\s*/gu, " "));
  return line.replaceAll(QUOTE_OR_BREAK, (found) => (found === " " ? "\n" : found)).split("\n");
}
