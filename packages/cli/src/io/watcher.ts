import fs from "node:fs";
import path from "node:path";
import { codeOf, Failure, shown } from "@linted/core/command";
import { linkStatOf } from "./files.js";

/** What editors, git, logs and the cache write is no change to the project. */
const NOISE = /^(?:\.git|\.cache|node_modules|\.?#.*|4913)$|(?:~|\.(?:log|sw[a-px]|tmp|txt))$/u;

export interface Watcher {
  /** Watches these folders too, and settles at the first change from now on. */
  readonly nextChange: (folders: readonly string[]) => Promise<void>;
  readonly close: () => void;
}

/** The files that a run writes, and those that its output is sent to, would start the next run. */
export function createWatcher(outputs: readonly string[]): Watcher {
  const streams = [process.stdout, process.stderr].map(({ fd }) => fs.fstatSync(fd));
  const watchers = new Map<string, fs.FSWatcher>();
  let announce: (() => void) | undefined;

  function forget(folder: string): void {
    watchers.get(folder)?.close();
    watchers.delete(folder);
  }

  function watchNew(folder: string): void {
    // A folder of the same name may have stood here, and its watcher hears nothing of this one.
    forget(folder);
    if (!watchFolder(folder)) return;
    const children = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    for (const { name } of children.filter((child) => !NOISE.test(child.name))) watchNew(path.join(folder, name));
  }

  function hear(target: string): void {
    const stats = linkStatOf(target);
    const isOutput =
      outputs.includes(target) || streams.some(({ dev, ino }) => dev === stats?.dev && ino === stats.ino);
    if (isOutput || NOISE.test(path.basename(target))) return;
    announce?.();
    if (!stats) forget(target);
    try {
      if (stats?.isDirectory() && !target.includes("node_modules")) watchNew(target);
    } catch {
      // It is gone again, or the next run says why it cannot be watched.
    }
  }

  function watchFolder(folder: string): boolean {
    try {
      const watcher =
        watchers.get(folder) ??
        fs
          .watch(folder, (_, name) => {
            hear(path.join(folder, name ?? ""));
          })
          .on("error", () => {
            forget(folder);
          });
      watchers.set(folder, watcher);
      return true;
    } catch (error) {
      if (codeOf(error) !== "ENOSPC" && codeOf(error) !== "EMFILE") return false;
      const cure = "Raise the system's limit on watched files, or list large folders in a .gitignore.";
      throw new Failure(`There is no room to watch ${shown(folder)}. ${cure}`, { cause: error });
    }
  }

  return {
    nextChange(folders) {
      folders.forEach(watchFolder);
      return new Promise((resolve) => {
        announce = resolve;
      });
    },
    close() {
      [...watchers.keys()].forEach(forget);
    },
  };
}
