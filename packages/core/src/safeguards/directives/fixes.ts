import type { Linter } from "eslint";
import { asSuggestion, withoutFix } from "../edits.js";
import { type Comment, commentAt } from "../reading.js";
import { rulesNamedIn, type LintedText } from "./findings.js";
import { removalOf } from "./removal.js";

type Message = Linter.LintMessage;

const BLANKET_RISK = "the comment may be there for rules that are off here";

/** Gives each finding on a needless directive our own fix, since ESLint's leaves a space in the comment's place. */
export function withRemovals(
  findings: readonly Message[],
  comments: readonly Comment[],
  { text, locate }: LintedText,
): Map<Message, Message> {
  const byComment = new Map<Comment, Message[]>();
  const outcomes = new Map(findings.map((finding) => [finding, withoutFix(finding)]));
  for (const finding of findings) {
    const comment = commentAt(comments, locate(finding.line, finding.column));
    if (comment) byComment.set(comment, [...(byComment.get(comment) ?? []), finding]);
  }

  for (const [comment, own] of byComment) {
    const needless = new Set(own.flatMap(rulesNamedIn));
    const fix = removalOf(text, comment, needless);
    for (const finding of fix ? own : []) {
      const isBlanket = needless.size === 0 && finding.message.startsWith("Unused eslint-disable");
      outcomes.set(finding, isBlanket ? asSuggestion({ ...finding, fix }, BLANKET_RISK) : { ...finding, fix });
    }
  }
  return outcomes;
}
