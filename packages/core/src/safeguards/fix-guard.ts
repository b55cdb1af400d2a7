import type { Linter } from "eslint";
import { applyFixes, type Edit, type Fixable, inRounds, isFixable, joinFixes, withoutFix } from "./edits.js";
import { rationed, separate, sift, type Trial, trialOf } from "./trials.js";
import type { Safeguards, SourceFile } from "./types.js";

// Each trial parses the whole file again, so trials are rationed by the characters that they read.
const SIFTING_BUDGET = 4_000_000;
const SEPARATING_BUDGET = 100_000;
const FEWEST_TRIALS = 16;
const MOST_REPEATED_TEXT = 1_000_000;

/** A fix, with all the findings that it mends. */
interface Offer extends Edit {
  readonly findings: Fixable[];
}

function offersOf(findings: readonly Fixable[]): Offer[] {
  const offers = new Map<string, Offer>();
  for (const finding of findings) {
    const key = `${finding.fix.range.join()}:${finding.fix.text}`;
    const offer = offers.get(key) ?? { fix: finding.fix, findings: [] };
    offer.findings.push(finding);
    offers.set(key, offer);
  }
  return [...offers.values()];
}

function join(text: string, group: readonly Offer[]): Offer {
  const fix = joinFixes(text, group);
  const findings = group.flatMap(offer => offer.findings);
  // Repeating a long fix for every finding would swell the report.
  return { fix, findings: findings.length * fix.text.length <= MOST_REPEATED_TEXT ? findings : findings.slice(0, 1) };
}

/** Turns a round that is safe as a whole into offers that are each safe alone. */
function standalone(text: string, safe: Offer[], isEntangled: (offer: Offer) => boolean, trial: Trial): Offer[] {
  const entangled = safe.filter(isEntangled);
  if (entangled.length === 0) return safe;
  if (entangled.length < safe.length && !trial(entangled)) return [join(text, safe)];
  return [...safe.filter(offer => !isEntangled(offer)), ...separate(entangled, trial).map(group => join(text, group))];
}

/** The offers that can be made, and those that change the meaning. */
function judge(file: SourceFile, offers: Offer[], trial: Trial, isEntangled: (offer: Offer) => boolean): Record<"harmful" | "safe", Offer[]> {
  const { text } = file;
  const sifting = rationed(trial, Math.max(SIFTING_BUDGET / text.length, FEWEST_TRIALS));
  const separating = rationed(trial, Math.max(SEPARATING_BUDGET / text.length, 1));
  const rounds = inRounds(offers).map(round => sift(round, sifting));
  const harmful = rounds.flatMap(round => round.harmful);
  const safe = rounds.flatMap(round => standalone(text, round.safe, isEntangled, separating));

  // One pass of ESLint may mix the rounds, now that some fixes are withheld and others joined.
  const [pass = []] = inRounds(safe);
  const proven = rounds.find(round => round.safe.length > 0)?.safe ?? [];
  const isPassSafe = applyFixes(text, pass) === applyFixes(text, proven) || trial(pass);
  return { harmful, safe: isPassSafe ? safe : [join(text, proven)] };
}

/**
 * Withholds each fix that is not shown to keep the file's meaning. A layout finding whose fix
 * does harm by itself is dropped as well: the white space that it objects to is content.
 */
export function guardFixes(
  file: SourceFile,
  messages: Linter.LintMessage[],
  { meaning, guards = () => true, entangled = false }: Safeguards,
  isLayout: (message: Linter.LintMessage) => boolean,
): Linter.LintMessage[] {
  const guarded = messages.filter(isFixable).filter(({ ruleId }) => guards(ruleId ?? ""));
  if (!meaning || guarded.length === 0) return messages;

  const isEntangled = ({ findings }: Offer): boolean =>
    typeof entangled === "function" ? findings.some(({ ruleId }) => entangled(ruleId ?? "")) : entangled;
  const { safe, harmful } = judge(file, offersOf(guarded), trialOf(file, meaning), isEntangled);

  const outcomes = new Map<Linter.LintMessage, Linter.LintMessage[]>(guarded.map(finding => [finding, [withoutFix(finding)]]));
  for (const { fix, findings } of safe) {
    for (const finding of findings) outcomes.set(finding, [{ ...finding, fix }]);
  }
  for (const finding of harmful.filter(offer => !isEntangled(offer)).flatMap(offer => offer.findings).filter(isLayout)) {
    outcomes.set(finding, []);
  }
  return messages.flatMap(message => outcomes.get(message) ?? message);
}
