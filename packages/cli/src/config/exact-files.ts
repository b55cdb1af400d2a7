import { asGlob } from "@linted/core/command";

const lists = new WeakMap<object, ReadonlySet<string>>();

/** What stands in a config's `files` for just these paths. */
export function exactly(paths: ReadonlySet<string>): string {
  const glob = asGlob((file) => paths.has(file));
  lists.set(Object(glob) as object, paths);
  return glob;
}

/** The way back, for a worker, which cannot be sent a function. */
export function pathsBehind(glob: unknown): ReadonlySet<string> | undefined {
  return lists.get(Object(glob) as object);
}
