// One run of a compiler parses the libraries once for all of its programs, so small programs share a run.
import path from "node:path";
import type { PortableProgram } from "@linted/core";
import { lazy } from "@linted/core/internal";
import { withSlashes } from "../programs/disk.js";
import type { Entry, Overlay } from "./overlay.js";
import type { Sources } from "./sources.js";

/** A run keeps all that it has parsed. */
const MOST_PROGRAMS = 12;
const MOST_FILES = 500;

function signpostOf(file: string): string {
  return path.posix.join(withSlashes(file), "../tsconfig.json");
}

/** Whether one overlay has another text for a file than the other's program is to see. */
function misleads(one: Overlay, { texts, program }: Overlay, sources: Sources): boolean {
  return [...one.texts].some(
    ([file, text]) =>
      (texts.has(file) || program.modules.has(file)) && text !== (texts.get(file) ?? sources.textOf(file)),
  );
}

/** The compiler gives a file to the first program of its folder that lists it. */
function takesFilesOf({ files, program: { basis } }: Overlay, later: Overlay): boolean {
  const signposts = new Set(files.map(signpostOf));
  const listed = new Set([...basis.roots, ...basis.referenced.flatMap(({ parsed }) => parsed.fileNames)]);
  return later.files.some((file) => signposts.has(signpostOf(file)) && listed.has(withSlashes(file)));
}

function canJoin(overlay: Overlay, batch: readonly Overlay[], sources: Sources): boolean {
  const all = [...batch, overlay];
  const fitsWith = (other: Overlay): boolean =>
    !takesFilesOf(other, overlay) && !misleads(other, overlay, sources) && !misleads(overlay, other, sources);
  return (
    all.length <= MOST_PROGRAMS &&
    all.flatMap(({ files }) => files).length <= MOST_FILES &&
    all.every(({ obstacle }) => obstacle === undefined) &&
    batch.every(fitsWith)
  );
}

export function batchesOf(overlays: readonly Overlay[], sources: Sources): Overlay[][] {
  // The program of the strays lists the included files too, so it comes later.
  const rankOf = ({ program }: Overlay): number => (program.placement.reason === "included" ? 0 : 1);
  const batches: Overlay[][] = [];
  for (const overlay of overlays.toSorted((one, other) => rankOf(one) - rankOf(other))) {
    const batch = batches.find((open) => canJoin(overlay, open, sources));
    if (batch) batch.push(overlay);
    else batches.push([overlay]);
  }
  return batches;
}

/** The programs have tsconfigs that are not on the disk. One beside each file leads the compiler to them. */
function entriesOf(batch: readonly Overlay[]): Entry[] {
  const entries: Entry[] = [];
  const signposts = new Map<string, string[]>();
  for (const [index, { program, files, texts, tsconfigAt }] of batch.entries()) {
    const tsconfig = path.posix.join(program.placement.folder, `linted-${index}.json`);
    for (const entry of [...texts, ...tsconfigAt(tsconfig)]) entries.push(entry);
    for (const signpost of new Set(files.map(signpostOf))) {
      signposts.set(signpost, [...(signposts.get(signpost) ?? []), tsconfig]);
    }
  }
  const textOf = (tsconfigs: readonly string[]): string =>
    JSON.stringify({ files: [], references: tsconfigs.map((file) => ({ path: file })) });
  return [...entries, ...[...signposts].map(([signpost, tsconfigs]): Entry => [signpost, textOf(tsconfigs)])];
}

export function portableProgram(batch: readonly Overlay[]): PortableProgram {
  const byFile = new Map(batch.flatMap((overlay) => overlay.files.map((file) => [file, overlay] as const)));
  // By the time that it is this batch's turn, more may be known of the installed packages.
  const overlayOfBatch = lazy(() => Object.fromEntries(entriesOf(batch)));
  return {
    files: [...byFile.keys()],
    get overlay() {
      return overlayOfBatch();
    },
    aliasOf: (file) => byFile.get(file)?.aliasOf(file) ?? withSlashes(file),
    originOf: (file, index) => byFile.get(file)?.originOf(file, index),
    obstacle: batch[0]?.obstacle,
  };
}
