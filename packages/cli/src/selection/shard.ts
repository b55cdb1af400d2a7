import path from "node:path";
import { groupBy } from "@linted/core/internal";
import type { Shard } from "../call/lint-call.js";

/**
 * The files of one part. Parts differ by one file at most, in all and in each file type, since types differ in cost.
 * A part takes neighbours, so it loads few TypeScript projects, and a new file moves few others.
 */
export function shardOf(files: readonly string[], { index, count }: Shard): Set<string> {
  const portable = new Map(files.map((file) => [file.replaceAll(path.sep, "/"), file]));
  const byType = groupBy([...portable.keys()].sort(), (name) => path.extname(name));
  let dealt = 0;
  const names = [...byType.keys()].sort().flatMap((type) => {
    const group = byType.get(type) ?? [];
    const parts = group.map((_, position) => ((dealt + position) % count) + 1).sort((one, other) => one - other);
    dealt += group.length;
    return group.filter((_, position) => parts[position] === index);
  });
  return new Set(names.map((name) => portable.get(name) ?? name));
}
