import type { Difference } from "@linted/core";
import { type Edit, joinEdits } from "./edits.js";

const MOST_FINDINGS = 5;
const LONGEST_EXCERPT = 40;

/** Each finding repeats the fix, which would swell the report of a long file. */
const LONGEST_REPEATED_FIX = 100_000;

/** Edits to lines that follow one another are one place. */
function placesOf(edits: readonly Edit[]): Edit[][] {
  const places: Edit[][] = [];
  for (const edit of edits) {
    const last = places.at(-1);
    if (last?.at(-1)?.range[1] === edit.range[0]) last.push(edit);
    else places.push([edit]);
  }
  return places;
}

/** The edit without what it leaves as it is at both ends. It splits no line break and no surrogate pair. */
function trimmed(text: string, { range: [start, end], text: fresh }: Edit): Edit {
  const isInPair = (offset: number): boolean =>
    /^(?:\r\n|[\uD800-\uDBFF][\uDC00-\uDFFF])$/.test(text.slice(offset - 1, offset + 1));
  const shorter = Math.min(end - start, fresh.length);
  let lead = 0;
  while (lead < shorter && text[start + lead] === fresh[lead]) lead += 1;
  if (lead > 0 && isInPair(start + lead)) lead -= 1;
  let tail = 0;
  while (lead + tail < shorter && text[end - 1 - tail] === fresh[fresh.length - 1 - tail]) tail += 1;
  if (tail > 0 && isInPair(end - tail)) tail -= 1;
  return { range: [start + lead, end - tail], text: fresh.slice(lead, fresh.length - tail) };
}

function excerptOf(code: string): string {
  const characters = Array.from(code.slice(0, 2 * LONGEST_EXCERPT + 1).replaceAll(/\r?\n/gu, "⏎"));
  const visible = characters.slice(0, LONGEST_EXCERPT).join("").replaceAll("\t", "↹").replaceAll(" ", "·");
  return `\`${visible}${characters.length > LONGEST_EXCERPT ? "…" : ""}\``;
}

function wordingOf(text: string, { range, text: fresh }: Edit): string {
  const old = text.slice(...range);
  if (old === "") return `Insert ${excerptOf(fresh)}`;
  return fresh === "" ? `Delete ${excerptOf(old)}` : `Replace ${excerptOf(old)} with ${excerptOf(fresh)}`;
}

/** A finding for each of the first few places, all with the one fix that mends the file. */
export function differencesOf(text: string, edits: readonly Edit[]): Difference[] {
  const places = placesOf(edits);
  const fix = trimmed(text, joinEdits(text, edits));
  const unlisted = places.length - MOST_FINDINGS;

  return places.slice(0, MOST_FINDINGS).map((place, index) => {
    const edit = trimmed(text, joinEdits(text, place));
    const isLast = index === MOST_FINDINGS - 1;
    const more =
      isLast && unlisted > 0 ? ` The layout differs in ${unlisted} more place${unlisted === 1 ? "" : "s"} below.` : "";
    const hasFix = index === 0 || fix.text.length <= LONGEST_REPEATED_FIX;
    return { range: edit.range, message: `${wordingOf(text, edit)}.${more}`, ...(hasFix && { fix }) };
  });
}
