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
  return { ...withoutFix(message), suggestions: [{ desc: `Apply the fix (${fixRisk}).`, fix: message.fix }, ...message.suggestions ?? []] };
}

export function inFixOrder(messages: readonly Fixable[]): Fixable[] {
  return messages.toSorted(({ fix: a }, { fix: b }) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
}

/** Groups fixes that do not touch. The first round is what one pass of ESLint applies. */
export function inRounds(messages: readonly Fixable[]): Fixable[][] {
  const rounds: Fixable[][] = [];
  for (const message of inFixOrder(messages)) {
    const round = rounds.find(members => (members.at(-1)?.fix.range[1] ?? -1) < message.fix.range[0]);
    if (round) round.push(message);
    else rounds.push([message]);
  }
  return rounds;
}

/** One fix that does the work of a round of fixes. */
export function joinFixes(text: string, round: readonly Fixable[]): Rule.Fix {
  const start = round[0]?.fix.range[0] ?? 0;
  let end = start;
  let joined = "";
  for (const { fix } of round) {
    joined += text.slice(Math.max(end, 0), Math.max(fix.range[0], 0)) + fix.text;
    [, end] = fix.range;
  }
  return { range: [start, end], text: joined };
}

export function applyFixes(text: string, round: readonly Fixable[]): string {
  const { range: [start, end], text: replacement } = joinFixes(text, round);
  return text.slice(0, Math.max(start, 0)) + replacement + text.slice(end);
}
