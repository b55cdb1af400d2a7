import { groupBy } from "@linted/core/internal";

/** Gives the name that is meant, and the part of the written one that differs. */
export type Speller = (name: string) => { meant: string; part: string } | undefined;

/** Steps of a scale are no slips for one another: `sm` and `md`, `xxl` and `xxxl`, or words with digits. */
const WORD = /^(?!x+[ls]$)[a-z]{3,}$/iu;

/** Whether a letter is added, left out or changed, or two neighbours have changed places. */
export function isOneSlipFrom(one: string, other: string): boolean {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same += 1;
  const [rest, otherRest] = [one.slice(same), other.slice(same)];
  const swapped = rest.charAt(1) + rest.charAt(0) + rest.slice(2);
  return [rest.slice(1), swapped].includes(otherRest) || [rest, rest.slice(1)].includes(otherRest.slice(1));
}

function lettersOf(name: string): string {
  return name.toLowerCase().replaceAll(/(?<!\d)[-_]|[-_](?!\d)/gu, "");
}

/** Each word that a slip may be in, with what is left of the name without it. */
function gapsOf(name: string): { word: string; rest: string; name: string }[] {
  const words = name.split("-");
  return words.flatMap((word, index) =>
    WORD.test(word) ? { word, rest: words.with(index, "*").join("-"), name } : [],
  );
}

/** Tells which of some custom properties a name is a slip of the pen for. */
export function spellerOf(known: readonly string[]): Speller {
  const byLetters = groupBy(known, lettersOf);
  const byRest = groupBy(known.flatMap(gapsOf), ({ rest }) => rest);
  return (name) => {
    const [namesake] = byLetters.get(lettersOf(name)) ?? [];
    if (namesake !== undefined) return { meant: namesake, part: name.slice("--".length) };
    for (const { word, rest } of gapsOf(name)) {
      const near = byRest
        .get(rest)
        ?.find((other) => Math.max(word.length, other.word.length) > 3 && isOneSlipFrom(word, other.word));
      if (near) return { meant: near.name, part: word };
    }
    return undefined;
  };
}
