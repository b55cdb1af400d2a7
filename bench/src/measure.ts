import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { text } from "node:stream/consumers";

const SAMPLE_MS = 100;

export interface Command {
  readonly cwd: string;
  /** A script for Node, and its arguments. */
  readonly words: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly before?: () => void;
}

export interface Cost {
  readonly seconds: number;
  /** Of the process and its children together. It is 0 where there is no /proc. */
  readonly megabytes: number;
  /** The main thread's share of all CPU time, which is what more cores cannot shorten. */
  readonly mainShare: number;
}

function readProc(file: string): string {
  try {
    return fs.readFileSync(`/proc/${file}`, "utf8");
  } catch {
    return "";
  }
}

function residentKilobytes(pid: string): number {
  const own = Number(/^VmRSS:\s*(?<size>\d+)/mu.exec(readProc(`${pid}/status`))?.groups?.size ?? 0);
  return readProc(`${pid}/task/${pid}/children`)
    .split(" ")
    .filter(Boolean)
    .reduce((total, child) => total + residentKilobytes(child), own);
}

/** Its time in user and in kernel mode, and that of the children that have ended. */
function ticksOf(stat: string): number[] {
  return (readProc(stat).split(") ")[1] ?? "").split(" ").slice(11, 15).map(Number);
}

function mainShareOf(pid: string): number | undefined {
  const [user = 0, kernel = 0] = ticksOf(`${pid}/task/${pid}/stat`);
  const all = ticksOf(`${pid}/stat`).reduce((total, ticks) => total + ticks, 0);
  return all > 0 ? (user + kernel) / all : undefined;
}

async function measure({ cwd, words, env, before }: Command): Promise<Cost> {
  before?.();
  const start = performance.now();
  const child = spawn(process.execPath, words, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", "ignore", "pipe"],
  });
  let [peak, mainShare] = [0, 0];
  const sampler = setInterval(() => {
    peak = Math.max(peak, residentKilobytes(String(child.pid)));
    mainShare = mainShareOf(String(child.pid)) ?? mainShare;
  }, SAMPLE_MS);
  const [complaints, [status]] = await Promise.all([
    text(child.stderr),
    once(child, "exit") as Promise<[number | null]>,
  ]);
  clearInterval(sampler);
  // A linter ends with 1 when it has findings.
  if (status !== 0 && status !== 1) throw new Error(`node ${words.join(" ")} failed in ${cwd}:\n${complaints}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: peak / 1024, mainShare };
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other);
  const middle = sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1);
  return middle.reduce((total, value) => total + value) / middle.length;
}

/** The commands take turns, so that a slow spell of the machine falls on all of them. */
export async function compare<Name extends string>(
  commands: Readonly<Record<Name, Command>>,
  runs: number,
): Promise<Record<Name, Cost>> {
  const rows = Object.entries<Command>(commands).map(([name, command]) => ({ name, command, costs: [] as Cost[] }));
  for (let run = 0; run < runs; run += 1) {
    for (const { command, costs } of rows) costs.push(await measure(command));
  }
  return Object.fromEntries(
    rows.map(({ name, costs }) => [
      name,
      {
        seconds: median(costs.map(({ seconds }) => seconds)),
        megabytes: median(costs.map(({ megabytes }) => megabytes)),
        mainShare: median(costs.map(({ mainShare }) => mainShare)),
      },
    ]),
  ) as Record<Name, Cost>;
}
