import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { nearestPlan } from "@linted/core/command";
import type { Product } from "@linted/core/internal";
import type { LintCall } from "../call/lint-call.js";
import { INTERRUPTS } from "../io/files.js";
import { complain } from "../io/terminal.js";
import { createWatcher } from "../io/watcher.js";
import { folderOf, setupFinder } from "../selection/setup.js";

/** One save, or one checkout, is a burst of changes. */
const SETTLING_MS = 100;

const CLEAR_SCREEN = "\u001B[2J\u001B[3J\u001B[H";

/** The folders of a project that are not ignored, and the one that an install changes. */
function foldersOf(root: string, { factory }: Product): string[] {
  factory({ root });
  const files = nearestPlan(root)?.project.files ?? [];
  const below = files.flatMap((file) =>
    file.split("/").map((_, depth, steps) => path.join(root, ...steps.slice(0, depth))),
  );
  return [root, ...below, path.join(root, "node_modules")];
}

/**
 * Each run is a process of its own, which loads the config as it now is, and takes from the cache what has not changed.
 */
async function runOnce(argv: readonly string[], signal: AbortSignal): Promise<void> {
  const words = [...process.execArgv, ...process.argv.slice(1, 2), ...argv];
  const child = spawn(process.execPath, words, { stdio: "inherit" });
  const stop = (): boolean => child.kill();
  signal.addEventListener("abort", stop);
  await once(child, "exit");
  signal.removeEventListener("abort", stop);
}

/** Lints, and again after each change, until it is interrupted. */
export async function watch(product: Product, call: LintCall, argv: readonly string[]): Promise<number> {
  const setupFor = setupFinder(product, call);
  const roots = new Set(call.patterns.map((pattern) => setupFor(folderOf(path.resolve(call.cwd, pattern))).root));
  const watcher = createWatcher(call.outputFile === undefined ? [] : [path.resolve(call.cwd, call.outputFile)]);
  const interruption = new AbortController();
  const interrupted = once(interruption.signal, "abort");
  const isInterrupted = (): boolean => interruption.signal.aborted;
  for (const signal of INTERRUPTS) process.once(signal, () => interruption.abort());

  try {
    while (!isInterrupted()) {
      const changed = watcher.nextChange([...roots].flatMap((root) => foldersOf(root, product)));
      if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
      await runOnce(
        argv.filter((word) => word !== "--watch"),
        interruption.signal,
      );
      if (!isInterrupted()) complain("Watching for changes. Ctrl+C ends it.");
      await Promise.race([changed, interrupted]);
      await setTimeout(SETTLING_MS);
    }
  } finally {
    watcher.close();
  }
  return 0;
}
