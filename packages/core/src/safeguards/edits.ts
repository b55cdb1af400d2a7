import type { Linter, Rule } from "eslint";

export type Fixable = Linter.LintMessage & { readonly fix: Rule.Fix };

/** ESLint hands findings that a directive silences to processors too, and never applies their fixes. */
export function isFixable(message: Linter.LintMessage): message is Fixable {
  return message.fix !== undefined && !("suppressions" in message);
}

export function withoutFix(message: Linter.LintMessage): Linter.LintMessage {
  const { fix: _, ...rest } = message;
  return rest;
}

export function asSuggestion(message: Linter.LintMessage, fixRisk: string): Linter.LintMessage {
  if (!message.fix) return message;
  const suggestion = { desc: `Apply the fix (${fixRisk}).`, fix: message.fix };
  return { ...withoutFix(message), suggestions: [suggestion, ...(message.suggestions ?? [])] };
}

export interface Edit {
  readonly fix: Rule.Fix;
}

/** Groups edits that do not touch. The first group is what one pass of ESLint applies. */
export function inPasses<Item extends Edit>(edits: readonly Item[]): Item[][] {
  const rounds: Item[][] = [];
  for (const edit of edits.toSorted(({ fix: a }, { fix: b }) => a.range[0] - b.range[0] || a.range[1] - b.range[1])) {
    const round = rounds.find((members) => (members.at(-1)?.fix.range[1] ?? -1) < edit.fix.range[0]);
    if (round) round.push(edit);
    else rounds.push([edit]);
  }
  return rounds;
}

/** One fix that does the work of a round of edits. A range starts at -1 to take in the byte-order mark. */
export function joinFixes(text: string, round: readonly Edit[]): Rule.Fix {
  const start = round[0]?.fix.range[0] ?? 0;
  let end = start;
  let joined = "";
  for (const { fix } of round) {
    joined += text.slice(Math.max(end, 0), Math.max(fix.range[0], 0)) + fix.text;
    [, end] = fix.range;
  }
  return { range: [start, end], text: joined };
}

export function applyFixes(text: string, round: readonly Edit[]): string {
  const {
    range: [start, end],
    text: replacement,
  } = joinFixes(text, round);
  return text.slice(0, Math.max(start, 0)) + replacement + text.slice(end);
}
