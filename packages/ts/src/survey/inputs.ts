import fs from "node:fs";
import path from "node:path";
import type { TypeInputs } from "@linted/core";
import { memoize } from "@linted/core/internal";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { isInstalled } from "../programs/disk.js";

const ts = loadCompiler();

/** The disk, with a record of all that it was asked. */
export interface Recorder
  extends
    TypeInputs,
    Required<Pick<TypeScript.ModuleResolutionHost, "directoryExists" | "fileExists" | "readFile" | "realpath">> {
  /** Notes a folder in which an `include` glob looks for files. */
  readonly watchFolder: (folder: string, isRecursive: boolean) => void;
  readonly note: (kind: keyof TypeInputs, paths: readonly string[]) => void;
}

export function createRecorder(): Recorder {
  const inputs = { read: new Set<string>(), probed: new Set<string>(), listed: new Set<string>() };
  const walked = new Set<string>();

  /** One listing of a package's folder stands for the many names that are tried in it. */
  function fileExists(file: string): boolean {
    const folder = path.dirname(file);
    if (isInstalled(folder)) inputs.listed.add(folder);
    else inputs.probed.add(file);
    return ts.sys.fileExists(file);
  }

  function probing<Answer>(ask: (target: string) => Answer): (target: string) => Answer {
    return memoize((target) => {
      inputs.probed.add(target);
      return ask(target);
    });
  }

  function watchFolder(folder: string, isRecursive: boolean): void {
    inputs.listed.add(folder);
    if (!isRecursive || !ts.sys.directoryExists(folder) || walked.has(fs.realpathSync(folder))) return;
    walked.add(fs.realpathSync(folder));
    const children = ts.sys.getDirectories(folder).filter((name) => name !== "node_modules" && !name.startsWith("."));
    for (const name of children) watchFolder(path.posix.join(folder, name), true);
  }

  return {
    ...inputs,
    fileExists: memoize(fileExists),
    directoryExists: probing((folder) => ts.sys.directoryExists(folder)),
    realpath: probing((file) => ts.sys.realpath?.(file) ?? file),
    readFile: probing((file) => {
      const text = ts.sys.readFile(file);
      if (text !== undefined) inputs.read.add(file);
      return text;
    }),
    watchFolder,
    note(kind, paths) {
      for (const target of paths) inputs[kind].add(target);
    },
  };
}
