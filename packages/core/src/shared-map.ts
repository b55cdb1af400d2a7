// What a parse has shown of a file may be needed in the main thread, while a worker did the parsing.
import { memoize } from "./memoize.js";

export type SharedEntry = readonly [name: string, key: string, value: unknown];

const mapOf = memoize((_name: string) => new Map<string, unknown>());
const news = new Map<string, SharedEntry>();

/** A map of plain data, whose entries the command's workers send to the main thread. */
export function sharedMap<Value>(name: string): {
  get: (key: string) => Value | undefined;
  set: (key: string, value: Value) => void;
} {
  return {
    get: (key) => mapOf(name).get(key) as Value | undefined,
    set(key, value) {
      mapOf(name).set(key, value);
      news.set(`${name} ${key}`, [name, key, value]);
    },
  };
}

/** The entries that were set since the last call. */
export function takeShared(): SharedEntry[] {
  const entries = [...news.values()];
  news.clear();
  return entries;
}

export function putShared(entries: readonly SharedEntry[]): void {
  for (const [name, key, value] of entries) mapOf(name).set(key, value);
}
