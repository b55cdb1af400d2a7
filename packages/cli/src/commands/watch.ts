import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import type { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { nearestPlan, print } from "@linted/core/command";
import type { Product } from "@linted/core/internal";
import type { LintCall } from "../call/lint-call.js";
import { INTERRUPTS } from "../io/files.js";
import { complain, terminalWidth, WATCHED } from "../io/terminal.js";
import { createWatcher } from "../io/watcher.js";
import { describeChanges, type Sighting } from "../report/changes.js";
import { wrapped } from "../report/lines.js";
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

interface Outcome {
  readonly stdout: Buffer;
  readonly stderr: Buffer;
  /** Left out where the run failed. */
  readonly sightings?: readonly Sighting[];
}

/**
 * Each run is a process of its own, which loads the config as it now is, and takes from the cache what has not changed.
 * What it prints is held back, so that the last report stays on the screen meanwhile.
 */
async function runOnce(argv: readonly string[], call: LintCall, signal: AbortSignal): Promise<Outcome> {
  const words = [...process.execArgv, ...process.argv.slice(1, 2), ...(call.color ? ["--color"] : []), ...argv];
  const env = { ...process.env, [WATCHED]: String(terminalWidth(call)) };
  const child = spawn(process.execPath, words, { env, stdio: ["ignore", "pipe", "pipe", "ipc"] });
  let sightings: Outcome["sightings"];
  child.on("message", (sent: Sighting[]) => (sightings = sent));
  const stop = (): boolean => child.kill();
  signal.addEventListener("abort", stop);
  const read = async (stream: Readable | null): Promise<Buffer> => (stream ? buffer(stream) : Buffer.alloc(0));
  const [stdout, stderr] = await Promise.all([read(child.stdout), read(child.stderr), once(child, "close")]);
  signal.removeEventListener("abort", stop);
  return { stdout, stderr, sightings };
}

function show({ stdout, stderr, sightings }: Outcome, before: Outcome["sightings"], call: LintCall): void {
  if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
  process.stderr.write(stderr);
  process.stdout.write(stdout);
  // A machine may be reading any other format.
  const changes = before && sightings && call.format === "human" ? describeChanges(before, sightings) : [];
  print(changes.flatMap((line) => wrapped(line, terminalWidth(call))).join("\n"));
  complain("Watching for changes. Ctrl+C ends it.");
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

  const words = argv.filter((word) => word !== "--watch");
  let sightings: Outcome["sightings"];

  try {
    while (!isInterrupted()) {
      const changed = watcher.nextChange([...roots].flatMap((root) => foldersOf(root, product)));
      if (process.stderr.isTTY) complain("Linting…");
      const outcome = await runOnce(words, call, interruption.signal);
      if (!isInterrupted()) show(outcome, sightings, call);
      sightings = outcome.sightings ?? sightings;
      await Promise.race([changed, interrupted]);
      await setTimeout(SETTLING_MS);
    }
  } finally {
    watcher.close();
  }
  return 0;
}
