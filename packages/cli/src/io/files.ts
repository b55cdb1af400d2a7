import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { codeOf, Failure, messageOf, shown } from "@linted/core/command";

export const INTERRUPTS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Of a link itself. Nothing, where the way to it cannot be followed. */
export function linkStatOf(target: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(target);
  } catch {
    return undefined;
  }
}

/** Runs synchronous work to its end, and only then heeds an interrupt. */
async function uninterrupted(work: () => void): Promise<void> {
  const received: NodeJS.Signals[] = [];
  function hold(signal: NodeJS.Signals): void {
    received.push(signal);
  }
  for (const signal of INTERRUPTS) process.on(signal, hold);
  try {
    work();
  } finally {
    // Signals arrive when the event loop polls, which it does between these two.
    await setImmediate();
    await setImmediate();
    for (const signal of INTERRUPTS) process.off(signal, hold);
    if (received[0]) process.kill(process.pid, received[0]);
  }
}

function withFile(file: string, flags: string, mode: number, use: (descriptor: number) => void): void {
  const descriptor = fs.openSync(file, flags, mode);
  try {
    use(descriptor);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function writeRange(descriptor: number, bytes: Buffer, start: number, end: number): void {
  for (let at = start; at < end;) at += fs.writeSync(descriptor, bytes, at, end - at, at);
}

/** Keeps the inode. The file grows first, so that a full disk shows before an old byte is touched. */
function overwrite(file: string, bytes: Buffer, old: Buffer): void {
  withFile(file, "r+", 0, (descriptor) => {
    try {
      writeRange(descriptor, bytes, old.length, bytes.length);
      writeRange(descriptor, bytes, 0, Math.min(old.length, bytes.length));
      fs.ftruncateSync(descriptor, bytes.length);
    } catch (error) {
      fs.ftruncateSync(descriptor, old.length);
      writeRange(descriptor, old, 0, old.length);
      throw error;
    }
  });
}

function swap(file: string, bytes: Buffer, old?: fs.Stats): void {
  const temporary = path.join(path.dirname(file), `.linted-${randomUUID()}.tmp`);
  try {
    withFile(temporary, "wx", old ? 0o600 : 0o666, (descriptor) => {
      fs.writeFileSync(descriptor, bytes);
      if (!old) return;
      fs.fchownSync(descriptor, old.uid, old.gid);
      fs.fchmodSync(descriptor, old.mode);
    });
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function replace(file: string, bytes: Buffer, stats: fs.Stats, expected?: string): void {
  const old = fs.readFileSync(file);
  if (old.equals(bytes)) return;
  if (expected !== undefined && !old.equals(Buffer.from(expected))) {
    throw new Error(
      old.toString() === expected
        ? "it is not UTF-8. Save it as UTF-8"
        : "it changed after it was read. Run linted again",
    );
  }
  fs.accessSync(file, fs.constants.W_OK);
  try {
    if (stats.nlink > 1) overwrite(file, bytes, old);
    else swap(file, bytes, stats);
  } catch (error) {
    // The file is another user's, or a mount point, or its folder is read-only.
    if (!["EPERM", "EBUSY", "EACCES"].includes(codeOf(error) ?? "")) throw error;
    overwrite(file, bytes, old);
  }
}

function create(file: string, bytes: Buffer): void {
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  const target = isLink ? path.resolve(path.dirname(file), fs.readlinkSync(file)) : file;
  fs.mkdirSync(path.dirname(target), { recursive: true });
  swap(target, bytes);
}

/**
 * Writes all of the text or none, keeping mode, owner and links. With `expected`, the file must still hold that text.
 */
export async function writeSafely(file: string, text: string, expected?: string): Promise<void> {
  const bytes = Buffer.from(text);
  try {
    await uninterrupted(() => {
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      if (stats?.isFile()) replace(fs.realpathSync(file), bytes, stats, expected);
      else if (stats) fs.writeFileSync(file, bytes);
      else if (expected === undefined) create(file, bytes);
      else throw new Error("it was removed after it was read");
    });
  } catch (error) {
    throw new Failure(`${shown(file)} was not written: ${messageOf(error)}.`, { cause: error });
  }
}
