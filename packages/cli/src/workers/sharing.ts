// Decides which files go to workers, and how many of those the work repays.
import os from "node:os";
import { sum } from "@linted/core/command";
import { groupBy, type Product } from "@linted/core/internal";
import type { LintCall } from "../call/lint-call.js";
import type { Share } from "../job/job.js";
import type { Source } from "../selection/select.js";
import { openPool } from "./pool.js";
import { taskOf } from "./tasks.js";

/** A worker loads ESLint and the plugins, and starts slowly. That takes as long as linting this many characters. */
const COST_OF_A_WORKER = 600_000;
const COST_OF_A_FILE = 1500;

/** tsgolint, the survey and the collection of garbage keep the other cores busy. */
const CORES_FOR_A_WORKER = 2;

export interface Sharing {
  readonly share: Share;
  readonly close: () => void;
}

function costOf({ text = "" }: Source): number {
  return COST_OF_A_FILE + text.length;
}

function workersFor(files: readonly Source[], concurrency: LintCall["concurrency"]): number {
  const worthwhile = Math.floor(
    Math.min(os.availableParallelism() / CORES_FOR_A_WORKER, sum(files, costOf) / COST_OF_A_WORKER),
  );
  const count = concurrency === "auto" ? worthwhile : Math.min(concurrency, files.length);
  return count > 1 ? count : 0;
}

export function openSharing(product: Product, { concurrency }: LintCall): Sharing {
  const pool = openPool();
  return {
    close: pool.close,
    share:
      (work, engine, staysHere = () => false) =>
      async (job) => {
        const groups = groupBy(job.sources, staysHere);
        // The largest go first, so that no worker is left alone with one at the end.
        const sources = (groups.get(false) ?? []).toSorted((one, other) => costOf(other) - costOf(one));
        const size = Math.max(pool.size(), workersFor(sources, concurrency));
        const task = size > 0 && sources.length > 0 ? taskOf(work, { ...job, sources }, product) : undefined;
        if (!task) return engine(job);

        pool.growTo(size);
        const [results, here] = await Promise.all([
          pool.run(task, job.onLinted),
          engine({ ...job, sources: groups.get(true) ?? [] }),
        ]);
        const refused = await engine({ ...job, sources: sources.filter((_, index) => !results.get(index)) });
        return [...here, ...refused, ...[...results.values()].filter((linted) => linted !== undefined)];
      },
  };
}
