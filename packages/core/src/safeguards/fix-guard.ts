import type { Linter } from "eslint";
import { applyFixes, asSuggestion, inPasses, isFixable, withoutFix } from "./edits.js";
import { fixFilterOf } from "../upstream/linter-calls.js";
import { joinOffers, type Offer, offersOf } from "./offers.js";
import type { Read } from "./reading.js";
import { rationed, separate, bisect, type Bisected, type Trial, trialOf } from "./trials.js";
import type { Safeguards, SourceFile } from "./types.js";

// Each trial parses the whole file again, so trials are rationed by the characters that they read.
const BISECTING_BUDGET = 4_000_000;
const SEPARATING_BUDGET = 100_000;
const FEWEST_TRIALS = 16;

const COMMENT_RISK = "a comment is lost, or parted from its code";

type IsEntangled = (offer: Offer) => boolean;

export interface Guard extends Pick<Safeguards, "entangled" | "guards" | "parses"> {
  readonly read: Read;
  readonly isLayout: (message: Linter.LintMessage) => boolean;
}

/** Turns a round that is safe as a whole into offers that are each safe alone. */
function standalone(text: string, safe: Offer[], isEntangled: IsEntangled, trial: Trial): Offer[] {
  const entangled = safe.filter(isEntangled);
  if (entangled.length === 0) return safe;
  if (entangled.length < safe.length && trial(entangled) !== "safe") return [joinOffers(text, safe)];
  const groups = separate(entangled, trial);
  return [...safe.filter((offer) => !isEntangled(offer)), ...groups.map((group) => joinOffers(text, group))];
}

/** The offers that can be made, and those that do harm. */
function judge(text: string, offers: Offer[], trial: Trial, isEntangled: IsEntangled): Bisected<Offer> {
  const bisecting = rationed(trial, Math.max(BISECTING_BUDGET / text.length, FEWEST_TRIALS));
  const separating = rationed(trial, Math.max(SEPARATING_BUDGET / text.length, 1));
  const rounds = inPasses(offers).map((round) => bisect(round, bisecting));
  const failed = rounds.flatMap((round) => round.failed);
  const safe = rounds.flatMap((round) => standalone(text, round.safe, isEntangled, separating));

  // One pass of ESLint may mix the rounds, now that some fixes are withheld and others joined.
  const [pass = []] = inPasses(safe);
  const proven = rounds.find((round) => round.safe.length > 0)?.safe ?? [];
  const isPassSafe = applyFixes(text, pass) === applyFixes(text, proven) || trial(pass) === "safe";
  return { failed, safe: isPassSafe ? safe : [joinOffers(text, proven)] };
}

/** While ESLint is fixing, only what this pass applies needs a trial: the next pass finds the rest again. */
function judgePass(path: string, offers: Offer[], trial: Trial): Bisected<Offer> | undefined {
  const isApplied = fixFilterOf(path);
  if (!isApplied) return undefined;
  const [pass] = inPasses(offers.filter(({ findings }) => findings.some((finding) => isApplied(finding))));
  return pass && trial(pass) === "safe" ? { safe: pass, failed: [] } : undefined;
}

/**
 * Withholds each fix that is not shown to be safe, and only suggests one that loses a comment. A layout
 * finding whose fix does harm by itself is dropped: the white space that it objects to is content.
 */
export function guardFixes(file: SourceFile, messages: Linter.LintMessage[], guard: Guard): Linter.LintMessage[] {
  const { read, parses, isLayout, guards = () => true, entangled = false } = guard;
  const fixable = messages.filter(isFixable);
  if (fixable.length === 0) return messages;

  const isEntangled: IsEntangled = ({ findings }) =>
    typeof entangled === "function" ? findings.some(({ ruleId }) => entangled(ruleId ?? "")) : entangled;
  const offers = offersOf(fixable, { file, comments: read(file)?.comments ?? [], guards, isLayout });
  const trial = trialOf(file, read, parses);
  const { safe, failed } = judgePass(file.path, offers, trial) ?? judge(file.text, offers, trial, isEntangled);

  const outcomes = new Map<Linter.LintMessage, Linter.LintMessage[]>();
  for (const finding of fixable) outcomes.set(finding, [withoutFix(finding)]);
  for (const { fix, findings } of safe) {
    for (const finding of findings) outcomes.set(finding, [{ ...finding, fix }]);
  }
  for (const { item, verdict } of failed.filter((failure) => !isEntangled(failure.item))) {
    for (const finding of item.findings) {
      if (isLayout(finding)) outcomes.set(finding, []);
      else if (verdict === "loses-comment") outcomes.set(finding, [asSuggestion(finding, COMMENT_RISK)]);
    }
  }
  return messages.flatMap((message) => outcomes.get(message) ?? message);
}
