import type { Content, PrintGuard, SourceFile } from "@linted/core";
import { lazy, memoize } from "@linted/core/internal";
import type { AST } from "eslint";
import { applyEdits } from "../edits.js";
import type { Settings } from "../settings/index.js";
import { allowancesOf } from "./allowances.js";
import { type Change, changesBetween, type Pair } from "./changes.js";

/** Each round takes a parse, and goes one part further out where the last did not help. */
const MOST_ROUNDS = 8;

/** A layout with the file's meaning. */
export interface Mended {
  readonly text: string;
  /** The parts of the file that stay as they are written. */
  readonly left: readonly AST.Range[];
}

/** Takes the file's text with another layout, and gives nothing if that cannot be made to mean the same. */
export type Mend = (printed: string) => Mended | undefined;

/** In the order of the text, and without those that lie in another. */
function outermost<Item>(items: readonly Item[], rangeOf: (item: Item) => AST.Range): Item[] {
  const kept: Item[] = [];
  for (const item of items.toSorted((a, b) => rangeOf(a)[0] - rangeOf(b)[0] || rangeOf(b)[1] - rangeOf(a)[1])) {
    const last = kept.at(-1);
    if (last === undefined || rangeOf(last)[1] <= rangeOf(item)[0]) kept.push(item);
  }
  return kept;
}

/** Compares what is printed with what is written, and puts each part whose meaning differs back as it was. */
export function mender(file: SourceFile, settings: Settings, guard: PrintGuard): Mend {
  const allowances = allowancesOf(settings);
  const original = lazy(() => guard.read(file, allowances));
  const codeReaderOf = memoize((extension: string) => {
    const read = guard.readerOf(extension);
    return memoize((text: string): Content | undefined =>
      read({ path: `${file.path}.${extension}`, text }, allowances),
    );
  });

  /** Where a part already has its own text, what surrounds it has made the change. */
  function pairToRestore(change: Change | undefined, text: string): Pair | undefined {
    if (!change) return undefined;
    const { written, printed } = change.pair;
    return file.text.slice(...written) === text.slice(...printed) ? pairToRestore(change.outer, text) : change.pair;
  }

  function mend(text: string, left: readonly AST.Range[], round: number): Mended | undefined {
    const [before, after] = [original(), guard.read({ ...file, text }, allowances)];
    if (!before || !after) return undefined;
    const changes = changesBetween(before, after, (code) => codeReaderOf(code.extension)(code.text));
    if (changes.size === 0) return { text, left: outermost(left, (range) => range) };

    const pairs = [...changes].flatMap((change) => pairToRestore(change, text) ?? []);
    if (pairs.length < changes.size || round === MOST_ROUNDS) return undefined;
    const restored = outermost(pairs, ({ printed }) => printed);
    const edits = restored.map(({ written, printed }) => ({ range: printed, text: file.text.slice(...written) }));
    return mend(applyEdits(text, edits), [...left, ...restored.map(({ written }) => written)], round + 1);
  }

  return (printed) => mend(printed, [], 1);
}
