import { isDeepStrictEqual } from "node:util";
import { applyFixes, type Edit } from "./edits.js";
import type { SourceFile } from "./types.js";

/** Whether a round of edits keeps the meaning, or `undefined` once no more trials can be afforded. */
export type Trial = (round: readonly Edit[]) => boolean | undefined;

/** A text that has no meaning to begin with fails no trial and passes none. */
export function trialOf(file: SourceFile, meaning: (file: SourceFile) => unknown): Trial {
  function read(text: string): { readonly value: unknown } | undefined {
    try {
      return { value: meaning({ ...file, text }) };
    } catch {
      return undefined;
    }
  }
  const before = read(file.text);
  return round => before && isDeepStrictEqual(read(applyFixes(file.text, round)), before);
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

/** Finds by bisection the edits of a round that are safe together, and those that do harm. */
export function sift<Item extends Edit>(round: readonly Item[], trial: Trial): { safe: Item[]; harmful: Item[] } {
  let safe: Item[] = [];
  const harmful: Item[] = [];
  function admit(group: readonly Item[]): void {
    const widened = [...safe, ...group];
    const verdict = trial(widened);
    if (verdict === true) safe = widened;
    else if (verdict === false && group.length === 1) harmful.push(...group);
    else if (verdict === false) halves(group).forEach(admit);
  }
  admit(round);
  return { safe, harmful };
}

/** Splits edits that are safe together into the smallest groups found to be safe alone, as an editor applies them. */
export function separate<Item extends Edit>(group: Item[], trial: Trial): Item[][] {
  const parts = halves(group);
  return group.length > 1 && parts.every(part => trial(part)) ? parts.flatMap(part => separate(part, trial)) : [group];
}
