import { Worker } from "node:worker_threads";
import { Failure } from "@linted/core/command";
import { answersFor, recordInto, restOn } from "@linted/core/disk";
import { putShared } from "@linted/core/internal";
import { crashedOn } from "../engine/crashes.js";
import type { FileResult } from "../job/job.js";
import { notify } from "../job/notices.js";
import { type Letter, type Order, type Outcome, take, type Ticket } from "./letters.js";
import type { Task } from "./tasks.js";

/** The stack of the main thread, so that the same code is too deep for both. */
const RESOURCE_LIMITS = { stackSizeMb: 1.15 };

/** By the index of a task's source. Nothing stands for a file that the main thread must lint. */
type Results = Map<number, FileResult | undefined>;

interface OpenOrder {
  readonly order: Order;
  readonly settle: (index: number, linted?: FileResult) => void;
}

export interface Pool {
  readonly size: () => number;
  readonly growTo: (size: number) => void;
  readonly run: (task: Task, onLinted: () => void) => Promise<Results>;
  readonly close: () => void;
}

function adopt({ linted, answers, otherAnswers, shared }: Outcome): FileResult {
  putShared(shared);
  recordInto(answersFor(linted.result.filePath), () => restOn(answers));
  recordInto(new Set(), () => restOn(otherAnswers));
  return linted;
}

function deathOn(file: string, cause: string): FileResult {
  return crashedOn(file, new Failure(`its worker ended: ${cause}. Ignore the file, or add --concurrency off.`));
}

export function openPool(): Pool {
  const workers = new Set<Worker>();
  const open = new Map<number, OpenOrder>();
  let orders = 0;

  function giveUp({ order, settle }: OpenOrder): void {
    for (let index = take(order); index !== undefined; index = take(order)) settle(index);
  }

  function start(): void {
    const worker = new Worker(new URL("thread.js", import.meta.url), {
      argv: process.argv.slice(2),
      resourceLimits: RESOURCE_LIMITS,
      // What a config prints, the main thread has printed.
      stdout: true,
    });
    let held: Ticket | undefined;
    let cause: string | undefined;
    worker.stdout.resume();
    worker.on("error", ({ message }: Error) => (cause = message));
    worker.on("message", (letter: Letter) => {
      if (letter.kind === "notice") {
        if (letter.name !== "ESLintIgnoreWarning") notify(letter.message);
        return;
      }
      held = letter.kind === "taken" ? letter : undefined;
      if (!held) open.get(letter.id)?.settle(letter.index, "outcome" in letter ? adopt(letter.outcome) : undefined);
    });
    worker.on("exit", (code) => {
      if (!workers.delete(worker)) return;
      const lost = held && open.get(held.id);
      if (held && lost) {
        const file = lost.order.task.sources[held.index]?.path ?? "";
        lost.settle(held.index, deathOn(file, cause ?? `exit code ${code}`));
        start();
      }
      // One that died with no file would die again.
      if (workers.size === 0) open.forEach(giveUp);
    });
    workers.add(worker);
    for (const { order } of open.values()) worker.postMessage(order);
  }

  return {
    size: () => workers.size,
    growTo(size) {
      while (workers.size < size) start();
    },
    run: async (task, onLinted) =>
      new Promise((resolve) => {
        const order = { id: orders++, task, next: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
        const results: Results = new Map();
        function settle(index: number, linted?: FileResult): void {
          results.set(index, linted);
          if (linted) onLinted();
          if (results.size < task.sources.length) return;
          open.delete(order.id);
          resolve(results);
        }
        open.set(order.id, { order, settle });
        for (const worker of workers) worker.postMessage(order);
      }),
    close() {
      for (const worker of workers) void worker.terminate();
      workers.clear();
    },
  };
}
