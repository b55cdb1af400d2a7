import { isDeepStrictEqual } from "node:util";
import { applyFixes, type Edit } from "./edits.js";
import type { Comment, Read, Reading } from "./reading.js";
import type { Safeguards, SourceFile } from "./types.js";

/** A comment may be wrapped anew, or take other delimiters. */
const NOT_WORDS = /[\s*/#]+|^<!--|-->$/gu;

export type Verdict = "harmful" | "loses-comment" | "safe";

/** What a round of edits does, or `undefined` once no more trials can be afforded. */
export type Trial = (round: readonly Change[]) => Verdict | undefined;

export interface Change extends Edit {
  /** Whether it may change the meaning, as long as the text parses. */
  readonly isFree: boolean;
  /** Whether it is there to remove or rewrite the comments that it touches. */
  readonly isAboutComments: boolean;
}

interface Version extends Pick<Reading, "comments" | "meaning"> {
  readonly text: string;
}

function wordsOf(text: string, { range }: Comment): string {
  return text.slice(...range).replaceAll(NOT_WORDS, "");
}

export function commentWordsOf(text: string, comments: readonly Comment[]): string[] {
  return comments.map((comment) => wordsOf(text, comment));
}

function keepsComments(from: Version, to: Version, spared: ReadonlySet<string>, withTargets: boolean): boolean {
  const keyOf = (words: string, { target }: Comment): string =>
    withTargets && target ? words + JSON.stringify(target) : words;
  const counts = new Map<string, number>();
  for (const comment of to.comments) {
    const key = keyOf(wordsOf(to.text, comment), comment);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return from.comments.every((comment) => {
    const words = wordsOf(from.text, comment);
    const key = keyOf(words, comment);
    const count = counts.get(key) ?? 0;
    counts.set(key, count - 1);
    return count > 0 || spared.has(words);
  });
}

function wordsTouched({ text, comments }: Version, round: readonly Change[]): Set<string> {
  const ranges = round.filter(({ isAboutComments }) => isAboutComments).map(({ fix }) => fix.range);
  const touched = comments.filter(({ range }) => ranges.some(([start, end]) => start <= range[1] && range[0] <= end));
  return new Set(touched.map((comment) => wordsOf(text, comment)));
}

/**
 * A round takes one parse, or two if it mixes free edits with others: those are then held to what the free ones leave.
 * Where the text cannot be read to begin with, as with a user's own parser, only free edits pass.
 */
export function trialOf(file: SourceFile, read: Read, parses: Safeguards["parses"]): Trial {
  function versionOf(round: readonly Edit[]): Version | undefined {
    const text = applyFixes(file.text, round);
    const reading = read({ ...file, text });
    return reading && { text, meaning: reading.meaning, comments: reading.comments };
  }

  function breaksParse({ text }: Version): boolean {
    return parses !== undefined && !parses({ ...file, text }) && parses(file);
  }

  const before = versionOf([]);
  return (round) => {
    const free = round.filter(({ isFree }) => isFree);
    if (!before) return free.length === round.length ? "safe" : undefined;
    const spared = wordsTouched(before, round);

    const base = free.length > 0 ? versionOf(free) : before;
    if (!base || (base !== before && breaksParse(base))) return "harmful";
    if (base !== before && !keepsComments(before, base, spared, false)) return "loses-comment";
    if (free.length === round.length) return "safe";

    const after = versionOf(round);
    if (!after || !isDeepStrictEqual(after.meaning, base.meaning)) return "harmful";
    return keepsComments(base, after, spared, true) ? "safe" : "loses-comment";
  };
}

export function rationed(trial: Trial, trials: number): Trial {
  let left = trials;
  return (round) => {
    left -= 1;
    return left >= 0 ? trial(round) : undefined;
  };
}

function halves<Item>(group: readonly Item[]): Item[][] {
  const middle = Math.ceil(group.length / 2);
  return [group.slice(0, middle), group.slice(middle)];
}

export interface Bisected<Item> {
  readonly safe: Item[];
  readonly failed: { readonly item: Item; readonly verdict: Verdict }[];
}

/** Finds by bisection the edits of a round that are safe together, and those that do harm. */
export function bisect<Item extends Change>(round: readonly Item[], trial: Trial): Bisected<Item> {
  let safe: Item[] = [];
  const failed: Bisected<Item>["failed"] = [];
  function admit(group: readonly Item[]): void {
    const widened = [...safe, ...group];
    const verdict = trial(widened);
    if (verdict === undefined) return;
    if (verdict === "safe") safe = widened;
    else if (group.length === 1) failed.push(...group.map((item) => ({ item, verdict })));
    else halves(group).forEach(admit);
  }
  admit(round);
  return { safe, failed };
}

/** Splits edits that are safe together into the smallest groups found to be safe alone, as an editor applies them. */
export function separate<Item extends Change>(group: Item[], trial: Trial): Item[][] {
  const parts = halves(group);
  const areSafe = group.length > 1 && parts.every((part) => trial(part) === "safe");
  return areSafe ? parts.flatMap((part) => separate(part, trial)) : [group];
}
