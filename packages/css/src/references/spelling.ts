/** Shorter words are steps of a scale, as `sm` and `md`, and so are words with digits. */
const WORD = /^[a-z]{3,}$/iu;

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

/** The part of a custom property's name that is a slip of the pen, if the name is otherwise the known one. */
export function misspeltPart(name: string, known: string): string | undefined {
  if (Math.abs(name.length - known.length) > 2) return undefined;
  if (lettersOf(name) === lettersOf(known)) return name.slice(2);
  const [words, knownWords] = [name.split("-"), known.split("-")];
  const [index = -1, another] = words.flatMap((word, at) => (word === knownWords[at] ? [] : at));
  if (words.length !== knownWords.length || another !== undefined) return undefined;
  const [word = "", knownWord = ""] = [words[index], knownWords[index]];
  const areWords = WORD.test(word) && WORD.test(knownWord) && Math.max(word.length, knownWord.length) > 3;
  return areWords && !/^x+[ls]/u.test(word) && isOneSlipFrom(word, knownWord) ? word : undefined;
}
