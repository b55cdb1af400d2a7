import type { Linter, Rule } from "eslint";
import { isFixable, withoutFix } from "./edits.js";

export const DEFAULT_MAX_LENGTH = 3_000_000;

function growthOf({ range: [start, end], text }: Rule.Fix): number {
  return Math.max(text.length - (end - start), 0);
}

/** Withholds the fixes that add text, if together they could make the file too large to lint. */
export function keepWithin(room: number, messages: Linter.LintMessage[]): Linter.LintMessage[] {
  // Findings may share a fix, and of those that start at one place only one is applied.
  const growths = new Map<number, number>();
  for (const { fix } of messages.filter(isFixable)) {
    growths.set(fix.range[0], Math.max(growths.get(fix.range[0]) ?? 0, growthOf(fix)));
  }
  if ([...growths.values()].reduce((sum, growth) => sum + growth, 0) <= room) return messages;
  return messages.map((message) => (message.fix && growthOf(message.fix) > 0 ? withoutFix(message) : message));
}
