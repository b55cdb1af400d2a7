import type { Linter } from "eslint";
import { cannotMatchTogether, isCoveredBy } from "./endings.js";

/** The paths that match every glob in `all` and no glob in `none`. */
interface Term {
  readonly all: readonly string[];
  readonly none: readonly string[];
}

/**
 * A set of paths, as a union of terms. That is the shape of a flat config's `files`,
 * so precedence can be worked out without a single path in hand.
 */
export type FileSet = readonly Term[];

function both(left: Term, right: Term): Term[] {
  const all = right.all.reduce((globs, glob) => (isCoveredBy(globs, glob) ? globs : [...globs, glob]), left.all);
  const none = [...new Set([...left.none, ...right.none])].filter((glob) => !cannotMatchTogether([...all, glob]));
  const isEmpty = cannotMatchTogether(all) || none.some((glob) => isCoveredBy(all, glob));
  return isEmpty ? [] : [{ all, none }];
}

function contains(wide: Term, narrow: Term): boolean {
  return (
    wide.all.every((glob) => isCoveredBy(narrow.all, glob)) &&
    wide.none.every((glob) => narrow.none.includes(glob) || cannotMatchTogether([...narrow.all, glob]))
  );
}

export function union(...sets: readonly FileSet[]): FileSet {
  return sets
    .flat()
    .reduce<FileSet>(
      (kept, term) =>
        kept.some((other) => contains(other, term)) ? kept : [...kept.filter((other) => !contains(term, other)), term],
      [],
    );
}

export function matching(globs: readonly string[]): FileSet {
  return union(globs.map((glob) => ({ all: [glob], none: [] })));
}

export function intersection(left: FileSet, right: FileSet): FileSet {
  return union(left.flatMap((one) => right.flatMap((other) => both(one, other))));
}

function without(term: Term, removed: Term): FileSet {
  if (both(term, removed).length === 0) return [term];
  const waysToMiss: Term[] = [
    ...removed.all.map((glob) => ({ all: [], none: [glob] })),
    ...removed.none.map((glob) => ({ all: [glob], none: [] })),
  ];
  return waysToMiss.flatMap((way) => both(term, way));
}

export function difference(set: FileSet, ...removed: readonly FileSet[]): FileSet {
  return removed.flat().reduce((rest, gone) => union(rest.flatMap((term) => without(term, gone))), set);
}

/** The code blocks that a processor finds in the set's files, which ESLint names `<file>/<block>`. */
export function blocksIn(set: FileSet, blockGlob: string): FileSet {
  return union(set.map(({ all }) => ({ all: all.map((glob) => `${glob}/${blockGlob}`), none: [] })));
}

export function toMatcher(set: FileSet): Pick<Linter.Config, "files" | "ignores"> {
  const ignores = set[0]?.none.filter((glob) => set.every((term) => term.none.includes(glob))) ?? [];
  const files = set.flatMap(({ all, none }) => {
    const globs = [...all, ...none.filter((glob) => !ignores.includes(glob)).map((glob) => `!${glob}`)];
    return globs.length === 1 ? globs : ([globs] as (string[] | string)[]);
  });
  return ignores.length > 0 ? { files, ignores } : { files };
}
