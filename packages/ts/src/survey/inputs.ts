import fs from "node:fs";
import path from "node:path";
import type { TypeInputs } from "@linted/core";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";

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

  function recording<Answer>(record: Set<string>, ask: (target: string) => Answer): (target: string) => Answer {
    const answers = new Map<string, Answer>();
    return (target) => {
      record.add(target);
      if (!answers.has(target)) answers.set(target, ask(target));
      return answers.get(target) as Answer;
    };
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
    fileExists: recording(inputs.probed, (file) => ts.sys.fileExists(file)),
    directoryExists: recording(inputs.probed, (folder) => ts.sys.directoryExists(folder)),
    realpath: recording(inputs.probed, (file) => ts.sys.realpath?.(file) ?? file),
    readFile: recording(inputs.probed, (file) => {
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
