import { existsSync } from "node:fs";
import path from "node:path";
import { messageOf } from "@linted/core/command";
import { memoize, relativeTo } from "@linted/core/internal";
import { complain } from "../io/terminal.js";
import { inRealFolder } from "../selection/links.js";
import { type Baseline, BASELINE_NAME, readBaseline } from "./file.js";

/** A file's entry in a baseline that was recorded from another working directory. */
export interface OtherEntry {
  readonly baselineFile: string;
  readonly rules: ReadonlyMap<string, number>;
}

/** It may be no more than a fixture, so it does not stop the run. Without it, no error is hidden. */
function readLeniently(file: string): Baseline {
  try {
    return readBaseline(file);
  } catch (error) {
    complain(messageOf(error));
    return new Map();
  }
}

/** Finds a file's entries in the baselines above it, nearest first, up to the top of its repository. */
export function otherEntryFinder(except: string): (file: string) => OtherEntry[] {
  const baselineAt = memoize(readLeniently);
  const baselinesAbove = memoize((folder: string): string[] => {
    const parent = path.dirname(folder);
    const here = [path.join(folder, BASELINE_NAME)].filter((file) => file !== except && existsSync(file));
    return parent === folder || existsSync(path.join(folder, ".git")) ? here : [...here, ...baselinesAbove(parent)];
  });
  const realFolderOf = memoize(inRealFolder);

  return (file) => {
    const folder = realFolderOf(path.dirname(file));
    return baselinesAbove(folder).flatMap((baselineFile) => {
      const name = relativeTo(path.dirname(baselineFile), path.join(folder, path.basename(file)));
      const rules = baselineAt(baselineFile).get(name);
      return rules ? [{ baselineFile, rules }] : [];
    });
  };
}
