import { existsSync } from "node:fs";
import path from "node:path";
import { relativeTo } from "@linted/core/internal";
import type { LintCall } from "../call/lint-call.js";
import type { Batch } from "../selection/select.js";
import { configFileAbove } from "../selection/setup.js";
import { type Drift, driftsOf, type Findings, isUnused, pruned, withSuppressed } from "./counts.js";
import { type Baseline, locateBaseline, readBaseline, writeBaseline } from "./file.js";
import { type OtherEntry, otherEntryFinder } from "./others.js";

/** The run's own baseline, which is the one that ESLint would use, and what other baselines say of its files. */
export interface Baselines {
  readonly file: string;
  /** The folder from which the names of the run's own baseline start. */
  readonly base: string;
  readonly own: Baseline;
  readonly otherEntriesOf: (file: string) => readonly OtherEntry[];
}

export function noBaselines({ cwd }: LintCall): Baselines {
  return { file: "", base: cwd, own: new Map(), otherEntriesOf: () => [] };
}

/** Names start at the working directory of the run that recorded them, which is most often the baseline's folder. */
function baseOf(file: string, baseline: Baseline, cwd: string): string {
  const folder = path.dirname(file);
  const names = [...baseline.keys()];
  const countFrom = (base: string): number => names.filter((name) => existsSync(path.resolve(base, name))).length;
  return folder !== cwd && countFrom(folder) > countFrom(cwd) ? folder : cwd;
}

export async function readBaselines(call: LintCall): Promise<Baselines> {
  if (!call.baseline.isUsed) return noBaselines(call);
  const file = await locateBaseline(call);
  const own = readBaseline(file);
  const otherEntriesOf = call.baseline.location === undefined ? otherEntryFinder(file) : () => [];
  return { file, base: baseOf(file, own, call.cwd), own, otherEntriesOf };
}

/** How many errors each rule may have in a file. The run's own baseline has the first word, and then the nearest. */
export function allowedIn({ base, own, otherEntriesOf }: Baselines, file: string): ReadonlyMap<string, number> {
  const entries = [own.get(relativeTo(base, file)) ?? [], ...otherEntriesOf(file).map(({ rules }) => rules)];
  return new Map(entries.reverse().flatMap((rules) => [...rules]));
}

/** All that is allowed in the linted files, under the names of the run's own baseline. */
export function merged(baselines: Baselines, { results }: Findings): Baseline {
  const files = results.map(({ filePath }) => filePath).filter((file) => allowedIn(baselines, file).size > 0);
  return new Map(files.map((file) => [relativeTo(baselines.base, file), allowedIn(baselines, file)]));
}

/** Another baseline may have been recorded with other flags, so only the run's own can have unused entries. */
export function driftsIn(baselines: Baselines, findings: Findings): Drift[] {
  const isOwn = ({ name, ruleId }: Drift): boolean => baselines.own.get(name)?.has(ruleId) ?? false;
  return driftsOf(merged(baselines, findings), findings).filter((drift) => !isUnused(drift) || isOwn(drift));
}

/** The other baselines of the linted files, where a run in their folder would use the config that this one did. */
function othersInUse(batches: readonly Batch[], { otherEntriesOf }: Baselines): string[] {
  return [
    ...new Set(
      batches.flatMap(({ setup, sources }) => {
        const files = new Set(
          sources.flatMap((source) => otherEntriesOf(source.path)).map(({ baselineFile }) => baselineFile),
        );
        return [...files].filter((file) => configFileAbove(path.dirname(file)) === setup.configFile);
      }),
    ),
  ];
}

/** Records or prunes, and gives the files that it wrote. Each is read anew, as another run may have changed it. */
export async function updateBaselines(
  baselines: Baselines,
  findings: Findings,
  batches: readonly Batch[],
  { baseline: { suppresses, prunes } }: LintCall,
): Promise<string[]> {
  const { file } = baselines;
  if (suppresses === undefined && !prunes) return [];
  const others = suppresses !== undefined || existsSync(file) ? [] : othersInUse(batches, baselines);
  for (const other of others) {
    await writeBaseline(other, pruned(readBaseline(other), { ...findings, base: path.dirname(other) }));
  }
  if (others.length > 0) return others;

  const current = readBaseline(file);
  await writeBaseline(file, suppresses ? withSuppressed(current, findings, suppresses) : pruned(current, findings));
  return [file];
}
