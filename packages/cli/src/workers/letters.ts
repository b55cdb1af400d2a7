import type { Answer } from "@linted/core/disk";
import type { SharedEntry } from "@linted/core/internal";
import type { FileResult } from "../job/job.js";
import type { Task } from "./tasks.js";

/** Every worker gets each task, and takes its files one by one. So none waits while the main thread is busy. */
export interface Order {
  readonly id: number;
  readonly task: Task;
  /** The index of the next file that nobody has taken. */
  readonly next: Int32Array;
}

export interface Outcome {
  readonly linted: FileResult;
  /** What the file's verdict rests on. */
  readonly answers: readonly Answer[];
  /** What else has been asked since the last outcome. */
  readonly otherAnswers: readonly Answer[];
  readonly shared: readonly SharedEntry[];
}

/** One file of one order. */
export interface Ticket {
  readonly id: number;
  readonly index: number;
}

export type Letter =
  | { readonly kind: "notice"; readonly name: string; readonly message: string }
  | (Ticket & { readonly kind: "done"; readonly outcome: Outcome })
  // The main thread lints a file whose config fails here, and so reports that as any run would.
  | (Ticket & { readonly kind: "refused" | "taken" });

/** Takes the next file of an order, if one is left. */
export function take({ next, task }: Order): number | undefined {
  const index = Atomics.add(next, 0, 1);
  return index < task.sources.length ? index : undefined;
}
