import { type Aspect, FORMAT_CHOICES, KEYLESS_ASPECTS } from "@linted/core/internal";
import { type Evidence, gainsOf, type Keys } from "./evidence.js";

/** Fewer findings than this are slips, and no habit. */
const FEWEST_FOR_A_HABIT = 5;
/** Where this share of the code goes against the rest, the team has no style. */
const MIXED_SHARE = 0.2;
const WIDEST_INDENT = 8;

/** The start of the first line that is indented, unless it goes on with a comment. */
const FIRST_INDENT = /^(?:\t| +)(?=[^\s*])/mu;

type Choice = keyof typeof FORMAT_CHOICES;

function changesOf(key: Choice): Keys[] {
  return FORMAT_CHOICES[key].map((value) => ({ [key]: value }));
}

/** Checking an indent is slow, so only those that some file starts with are tried. */
function indentChanges(evidence: readonly Evidence[]): Keys[] {
  const starts = new Set(evidence.flatMap(({ sample }) => FIRST_INDENT.exec(sample.text)?.[0] ?? []));
  return [...starts]
    .filter((start) => start.length <= WIDEST_INDENT)
    .map((start) => ({ indent: start === "\t" ? "tab" : start.length }));
}

/** Takes from each set of rivals the change that ends the most findings. A tie changes nothing. */
function withBest(evidence: readonly Evidence[], keys: Keys, rivals: readonly Keys[][]): Keys {
  const gains = gainsOf(evidence, keys, rivals.flat());
  const gainOf = (change: Keys): number => gains.get(change) ?? 0;
  const winners = rivals.map((changes) =>
    changes.reduce((best, next) => (gainOf(next) > gainOf(best) ? next : best), {}),
  );
  return winners.reduce((all, winner) => ({ ...all, ...winner }), keys);
}

function leaving(keys: Keys, aspects: readonly Aspect[]): Keys {
  return aspects.length === 0 ? keys : { ...keys, unchecked: [...new Set([...(keys.unchecked ?? []), ...aspects])] };
}

/** Leaves to the author what the code often does in another way. */
function withHabits(evidence: readonly Evidence[], keys: Keys): Keys {
  const changes = new Map(KEYLESS_ASPECTS.map((aspect) => [aspect, leaving(keys, [aspect])]));
  const gains = gainsOf(evidence, keys, [...changes.values()]);
  const habits = [...changes].filter(([, change]) => (gains.get(change) ?? 0) >= FEWEST_FOR_A_HABIT);
  return leaving(
    keys,
    habits.map(([aspect]) => aspect),
  );
}

/** Leaves to the author the keys of which no value prevails. */
function withMixed(evidence: readonly Evidence[], keys: Keys, rivals: ReadonlyMap<Aspect, Keys[]>): Keys {
  const questions = [...rivals].map(([key, values]) => ({ key, values, unchecked: leaving(keys, [key]) }));
  const gains = gainsOf(
    evidence,
    keys,
    questions.flatMap(({ values, unchecked }) => [...values, unchecked]),
  );
  const mixed = questions.filter(({ values, unchecked }) => {
    const minority = gains.get(unchecked) ?? 0;
    const lead = -Math.min(0, ...values.map((value) => gains.get(value) ?? 0));
    const majority = minority + lead;
    return minority >= FEWEST_FOR_A_HABIT && minority >= MIXED_SHARE * (minority + majority);
  });
  return leaving(
    keys,
    mixed.map(({ key }) => key),
  );
}

/** The keys under which the files have the fewest findings. Each step rests on those before it. */
export function bestKeys(evidence: readonly Evidence[], start: Keys, settled: Keys): Keys {
  const choices = (Object.keys(FORMAT_CHOICES) as Choice[]).filter((key) => !(key in settled));
  const indents = "indent" in settled ? [] : indentChanges(evidence);
  const indented = withBest(evidence, { ...start, ...settled }, [indents]);
  const chosen = withBest(evidence, indented, choices.map(changesOf));
  const rivals = new Map<Aspect, Keys[]>(choices.map((key) => [key, changesOf(key)]));
  // With only one indent in sight, what goes against it are slips.
  if (indents.length > 1) rivals.set("indent", indents);
  const all = withMixed(evidence, withHabits(evidence, chosen), rivals);
  const isIdle = (key: string): boolean => !(key in start) && (all.unchecked ?? []).includes(key as Aspect);
  return Object.fromEntries(Object.entries(all).filter(([key]) => !isIdle(key)));
}
