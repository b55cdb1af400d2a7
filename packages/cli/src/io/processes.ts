import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";

/** Little enough that other work on the machine does not starve a tool. */
const PRIORITY_STEP = 5;

/** The command line, where it is installed for this platform. */
export function tsgolintCommand(): string[] {
  const manifest = createRequire(import.meta.url).resolve("oxlint-tsgolint/package.json");
  const name = process.platform === "win32" ? "tsgolint.exe" : "tsgolint";
  const binary = `@oxlint-tsgolint/${process.platform}-${process.arch}/${name}`;
  return [createRequire(manifest).resolve(binary)];
}

export async function inScratchFolder<Value>(work: (folder: string) => Promise<Value>): Promise<Value> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "linted-native-"));
  try {
    return await work(folder);
  } finally {
    // Nothing needs to wait for this but the end of the process.
    fs.rm(folder, { recursive: true, force: true }, () => undefined);
  }
}

interface Launch {
  /** A scratch folder, which is also the working directory. */
  readonly folder: string;
  readonly input?: string;
  readonly env?: Readonly<Record<string, string>>;
}

export interface Outcome {
  readonly succeeded: boolean;
  readonly output: Buffer;
  /** The first line of what it said on the side, or else how it ended. */
  readonly complaint: string;
}

/** A run waits longest for this process, which has one thread where a native tool has one for each core. */
function giveWay(pid: number | undefined): void {
  try {
    if (pid !== undefined) os.setPriority(pid, os.getPriority() + PRIORITY_STEP);
  } catch {
    // It has ended already, or can go no lower.
  }
}

/** Its streams are files: a pipe would stall it whenever this process is busy linting. */
export async function launch(
  [command = "", ...words]: readonly string[],
  { folder, input = "", env }: Launch,
): Promise<Outcome> {
  const [stdin = "", stdout = "", stderr = ""] = ["in", "out", "err"].map((name) => path.join(folder, name));
  fs.writeFileSync(stdin, input);
  const stdio = [fs.openSync(stdin, "r"), fs.openSync(stdout, "w"), fs.openSync(stderr, "w")];
  try {
    const child = spawn(command, words, { cwd: folder, stdio, env: { ...process.env, ...env }, windowsHide: true });
    giveWay(child.pid);
    const [status, signal] = (await once(child, "exit")) as [number | null, string | null];
    const said = fs.readFileSync(stderr, "utf8").split("\n");
    const complaint =
      said.find((line) => /^(?:panic|\w*Error):/u.test(line)) ?? said.find((line) => line.trim() !== "");
    return {
      succeeded: status === 0,
      output: fs.readFileSync(stdout),
      complaint: complaint ?? `it ended with ${signal ?? `status ${String(status)}`}`,
    };
  } finally {
    for (const descriptor of stdio) fs.closeSync(descriptor);
  }
}
