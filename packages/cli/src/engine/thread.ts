import { channel } from "node:diagnostics_channel";
import { on } from "node:events";
import os from "node:os";
import { Worker } from "node:worker_threads";
import { DEPENDENCY_CHANNEL } from "@linted/core";
import type { Source } from "../selection/select.js";
import type { Job, Linted } from "./engine.js";
import { eslintEngine } from "./eslint-engine.js";
import { notify } from "./notices.js";

/** Fewer files do not pay for loading the plugins twice. */
const FEWEST_FILES = 20;

/** Syntax trees outlive the default nursery, and only a new thread can be given a larger one. */
const NURSERY_MB = 96;

export type Assignment = Pick<Job, "allowsInlineConfig" | "runsWarnings" | "setup">;

export type Dispatch
  = | { readonly kind: "dependency"; readonly message: unknown }
    | { readonly kind: "done"; readonly linted: Linted[] }
    | { readonly kind: "progress" }
    | { readonly kind: "warning"; readonly message: string };

/** Runs ESLint on some of a job's files, one call at a time. */
export interface Helper {
  readonly isThread: boolean;
  readonly lint: (sources: readonly Source[]) => Promise<Linted[]>;
  readonly dismiss: () => void;
}

/** A thread loads the config file anew. It cannot be handed a config, nor a fix's test, since those hold functions. */
function start({ setup, fixing, runsWarnings, allowsInlineConfig }: Job): Worker | undefined {
  const isPlain = setup.options.overrideConfig.every(config => config.files === undefined);
  if (!isPlain || fixing.applies || fixing.suggestionsOf.size > 0 || os.availableParallelism() < 2) return undefined;
  return new Worker(new URL("thread-main.js", import.meta.url), {
    argv: process.argv.slice(2),
    workerData: { setup, runsWarnings, allowsInlineConfig } satisfies Assignment,
    resourceLimits: { maxYoungGenerationSizeMb: NURSERY_MB },
  });
}

/** ESLint on a second thread, where that pays for the given number of files, or else on this one. */
export function hireHelper(job: Job, count: number): Helper {
  let worker = count < FEWEST_FILES ? undefined : start(job);

  async function lintOn(thread: Worker, sources: readonly Source[]): Promise<Linted[]> {
    thread.postMessage(sources.map(({ path, text }) => ({ path, text })));
    for await (const [dispatch] of on(thread, "message", { close: ["exit"] }) as AsyncIterable<[Dispatch]>) {
      if (dispatch.kind === "done") return dispatch.linted;
      if (dispatch.kind === "progress") job.onLinted();
      else if (dispatch.kind === "warning") notify(dispatch.message);
      else channel(DEPENDENCY_CHANNEL).publish(dispatch.message);
    }
    throw new Error("The thread has ended.");
  }

  return {
    isThread: worker !== undefined,
    async lint(sources) {
      if (sources.length === 0) return [];
      // A config may refuse to load on a thread. One that is at fault is then reported from here.
      const linted = worker && await lintOn(worker, sources).catch(() => (worker = undefined));
      return linted ?? eslintEngine({ ...job, sources });
    },
    dismiss() {
      worker?.postMessage(undefined);
    },
  };
}
