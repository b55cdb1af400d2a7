import { applyFixes, joinFixes } from "@linted/core/internal";
import { diffArrays } from "diff/lib/diff/array.js";
import type { Rule } from "eslint";

/** Past this many lines that are added or removed, finding the shortest way takes too long. */
const MOST_CHANGES = 2000;

/** What a printer adds, drops or exchanges within a line. */
const LAYOUT = /[\s"'(),;]+/gu;

/** It replaces whole lines. */
export type Edit = Rule.Fix;

/** How many lines of the old text become how many of the new. */
type Step = readonly [removed: number, added: number];

export function withLineFeeds(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

/** The line break that most lines have. */
export function lineBreakOf(text: string): string {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const returns = count(/\r\n/gu);
  return returns > 0 && returns >= count(/(?<!\r)\n/gu) ? "\r\n" : "\n";
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.split(/(?<=\n)/u);
}

/**
 * Lines that differ only in their layout are paired, so that a new indent does not make one change of the whole file.
 */
function stepsBetween(before: readonly string[], after: readonly string[]): Step[] {
  const contentOf = (line: string): string => line.replaceAll(LAYOUT, "");
  const changes = diffArrays(before.map(contentOf), after.map(contentOf), { maxEditLength: MOST_CHANGES });
  if (!changes) return [[before.length, after.length]];

  const steps: Step[] = [];
  let isInChange = false;
  for (const { added, removed, count } of changes) {
    if (added || removed) {
      const [gone = 0, come = 0] = (isInChange ? steps.pop() : undefined) ?? [];
      steps.push(added ? [gone, come + count] : [gone + count, come]);
    } else {
      for (let line = 0; line < count; line += 1) steps.push([1, 1]);
    }
    isInChange = added || removed;
  }
  return steps;
}

/** The edits that give a text the printed layout, which has line feeds. The text keeps its own line endings. */
export function editsBetween(text: string, printed: string): Edit[] {
  const [before, after] = [linesOf(text), linesOf(printed)];
  const usual = lineBreakOf(text);
  const edits: Edit[] = [];
  let [offset, oldLine, newLine] = [0, 0, 0];
  for (const [removed, added] of stepsBetween(before, after)) {
    const old = before.slice(oldLine, (oldLine += removed)).join("");
    const fresh = after.slice(newLine, (newLine += added)).join("");
    const lineBreak = old.includes("\n") ? lineBreakOf(old) : usual;
    if (withLineFeeds(old) !== fresh) {
      edits.push({ range: [offset, offset + old.length], text: fresh.replaceAll("\n", lineBreak) });
    }
    offset += old.length;
  }
  return edits;
}

/** One edit that does the work of several, which are in order. */
export function joinEdits(text: string, edits: readonly Edit[]): Edit {
  return joinFixes(
    text,
    edits.map((fix) => ({ fix })),
  );
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  return applyFixes(
    text,
    edits.map((fix) => ({ fix })),
  );
}
