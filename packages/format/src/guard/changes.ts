import { isDeepStrictEqual } from "node:util";
import type { Content } from "@linted/core";
import { Code, Part } from "@linted/core/internal";
import type { AST } from "eslint";

/** Where one part stands in the text as it is written, and as it is printed. */
export interface Pair {
  readonly written: AST.Range;
  readonly printed: AST.Range;
}

/** The parts around a change of meaning, from the innermost out. */
export interface Change {
  readonly pair: Pair;
  readonly outer: Change | undefined;
}

interface Place {
  readonly around: Change | undefined;
  /** Where the ranges of the two sides start, if they can be told in the file. */
  readonly origins?: readonly [written: number, printed: number];
}

export type ReadCode = (code: Code) => Content | undefined;

function moved([start, end]: AST.Range, origin: number): AST.Range {
  return [origin + start, origin + end];
}

function inside(written: Part, printed: Part, { around, origins }: Place): Place {
  if (!origins) return { around };
  const pair = { written: moved(written.range, origins[0]), printed: moved(printed.range, origins[1]) };
  return { around: { pair, outer: around }, origins };
}

function originsOf(written: Code, printed: Code, { origins }: Place): Place["origins"] {
  const areKnown = origins && written.start !== undefined && printed.start !== undefined;
  return areKnown ? [origins[0] + written.start, origins[1] + printed.start] : undefined;
}

function isPlain(value: unknown): value is Readonly<Record<string, unknown>> {
  return Array.isArray(value) || (Boolean(value) && Object.getPrototypeOf(value) === Object.prototype);
}

function keepsComments(written: Content, printed: Content): boolean {
  return isDeepStrictEqual(written.comments.toSorted(), printed.comments.toSorted());
}

/** Each place at which two readings differ. It is `undefined` for one that lies in no part. */
export function changesBetween(before: Content, after: Content, readCode: ReadCode): Set<Change | undefined> {
  const changes = new Set<Change | undefined>();

  function compareContent(written: Content | undefined, printed: Content | undefined, place: Place): void {
    if (written && printed && keepsComments(written, printed)) compare(written.tree, printed.tree, place);
    else changes.add(place.around);
  }

  function compare(written: unknown, printed: unknown, place: Place): void {
    if (written instanceof Part && printed instanceof Part) {
      compare(written.content, printed.content, inside(written, printed, place));
    } else if (written instanceof Code && printed instanceof Code && written.extension === printed.extension) {
      if (written.text === printed.text || (written.text + printed.text).trim() === "") return;
      const origins = originsOf(written, printed, place);
      compareContent(readCode(written), readCode(printed), { around: place.around, origins });
    } else if (isPlain(written) && isPlain(printed)) {
      const keys = Object.keys(written);
      if (keys.length !== Object.keys(printed).length) changes.add(place.around);
      else for (const key of keys) compare(written[key], printed[key], place);
    } else if (written !== printed && !isDeepStrictEqual(written, printed)) {
      changes.add(place.around);
    }
  }

  compareContent(before, after, { around: undefined, origins: [0, 0] });
  return changes;
}
