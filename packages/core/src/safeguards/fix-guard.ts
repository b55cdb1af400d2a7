import { isDeepStrictEqual } from "node:util";
import type { Linter } from "eslint";
import { applyFixes, type Fixable, inRounds, isFixable, joinFixes, withoutFix } from "./edits.js";
import type { Safeguards, SourceFile } from "./types.js";

// Each trial parses the whole file again, so trials are rationed by the characters that they read.
const SIFTING_BUDGET = 4_000_000;
const SEPARATING_BUDGET = 100_000;
const FEWEST_TRIALS = 8;
const MOST_REPEATED_TEXT = 1_000_000;

/** Whether a round of fixes keeps the meaning. */
type Trial = (round: readonly Fixable[]) => boolean;

function trialOf(file: SourceFile, meaning: (file: SourceFile) => unknown): Trial | undefined {
  function read(text: string): { readonly value: unknown } | undefined {
    try {
      return { value: meaning({ ...file, text }) };
    } catch {
      return undefined;
    }
  }
  const before = read(file.text);
  return before && (round => isDeepStrictEqual(read(applyFixes(file.text, round)), before));
}

/** Answers `undefined` once the budget is spent. */
function rationed(trial: Trial, trials: number): (round: readonly Fixable[]) => boolean | undefined {
  let left = trials;
  return (round) => {
    left -= 1;
    return left >= 0 ? trial(round) : undefined;
  };
}

function halves(group: readonly Fixable[]): Fixable[][] {
  const middle = Math.ceil(group.length / 2);
  return [group.slice(0, middle), group.slice(middle)];
}

/** Finds by bisection the fixes of a round that are safe together, and those that do harm. */
function sift(round: readonly Fixable[], trial: ReturnType<typeof rationed>): { safe: Fixable[]; harmful: Fixable[] } {
  let safe: Fixable[] = [];
  const harmful: Fixable[] = [];
  function admit(group: readonly Fixable[]): void {
    const widened = [...safe, ...group];
    const verdict = trial(widened);
    if (verdict === true) safe = widened;
    else if (verdict === false && group.length === 1) harmful.push(...group);
    else if (verdict === false) halves(group).forEach(admit);
  }
  admit(round);
  return { safe, harmful };
}

/** Splits safe fixes into the smallest groups found to be safe alone, as an editor applies them. */
function separate(group: Fixable[], trial: ReturnType<typeof rationed>): Fixable[][] {
  const parts = halves(group);
  return group.length > 1 && parts.every(trial) ? parts.flatMap(part => separate(part, trial)) : [group];
}

/** Gives each finding of a group the fix of the whole group, unless that would swell the report. */
function joined(text: string, group: readonly Fixable[]): [Fixable, Linter.LintMessage][] {
  const fix = joinFixes(text, group);
  const canRepeat = group.length * fix.text.length <= MOST_REPEATED_TEXT;
  return group.map((message, index) => [message, canRepeat || index === 0 ? { ...message, fix } : withoutFix(message)]);
}

/**
 * Withholds each fix that is not shown to keep the file's meaning. A layout finding whose fix
 * does harm is dropped as well: the white space that it objects to is content.
 */
export function guardFixes(file: SourceFile, messages: Linter.LintMessage[], safeguards: Safeguards, isLayout: (ruleId: string) => boolean): Linter.LintMessage[] {
  const { meaning, guards = () => true, entangled = false } = safeguards;
  const guarded = messages.filter(isFixable).filter(({ ruleId }) => guards(ruleId ?? ""));
  if (!meaning || guarded.length === 0) return messages;

  const outcomes = new Map<Linter.LintMessage, Linter.LintMessage | undefined>(guarded.map(message => [message, withoutFix(message)]));
  const trial = trialOf(file, meaning);
  if (trial) {
    const sifting = rationed(trial, Math.max(SIFTING_BUDGET / file.text.length, FEWEST_TRIALS));
    const separating = rationed(trial, SEPARATING_BUDGET / file.text.length);
    const rounds = inRounds(guarded).map(round => sift(round, sifting));

    // A fix from a later round takes the place of a withheld one, and ESLint applies that mix.
    const [first] = rounds;
    const [mix = []] = inRounds(rounds.flatMap(({ safe }) => safe));
    const isMixSafe = isDeepStrictEqual(mix, first?.safe) || trial(mix);

    for (const { safe } of isMixSafe ? rounds : rounds.slice(0, 1)) {
      const groups = entangled ? separate(safe, separating) : safe.map(message => [message]);
      for (const [message, outcome] of groups.flatMap(group => joined(file.text, group))) outcomes.set(message, outcome);
    }
    for (const message of rounds.flatMap(({ harmful }) => harmful)) {
      if (!entangled && isLayout(message.ruleId ?? "")) outcomes.set(message, undefined);
    }
  }
  return messages.flatMap(message => (outcomes.has(message) ? outcomes.get(message) ?? [] : message));
}
