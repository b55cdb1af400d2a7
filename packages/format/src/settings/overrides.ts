import path from "node:path";
import { lazyModule } from "@linted/core";
import { isRecord, memoize, relativeTo } from "@linted/core/internal";
import type picomatch from "picomatch";
import type { ConfigFile, Values } from "./config-files.js";

const loadPicomatch = lazyModule<typeof picomatch>(import.meta.url, "picomatch");

/** A glob without a slash is about the file's name, at any depth. */
const matcherOf = memoize((glob: string) => loadPicomatch()(glob, { dot: true, basename: !glob.includes("/") }));

function matches(globs: unknown, relative: string): boolean {
  const all = [globs].flat().filter((glob): glob is string => typeof glob === "string" && glob !== "");
  const negated = all.filter((glob) => /^!(?!\()/u.test(glob));
  const plain = all.filter((glob) => !negated.includes(glob));
  const isMatch = (glob: string): boolean => matcherOf(glob)(relative);
  return (plain.length > 0 ? plain.some(isMatch) : negated.length > 0) && negated.every(isMatch);
}

/** The entries of a config's list, such as its `overrides`, that are about a file. */
export function entriesFor(file: string, config: ConfigFile, key: string): Values[] {
  const relative = relativeTo(path.dirname(config.path), file);
  const entries = [config.values[key]].flat().filter(isRecord);
  return entries.filter(({ files, excludeFiles }) => matches(files, relative) && !matches(excludeFiles, relative));
}
