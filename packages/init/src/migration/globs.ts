import path from "node:path";
import type { Files } from "./old-config.js";

const ENDING = /\.(?:(?<one>\w+)|\{(?<braced>[\w.,]+)\}|[@+]\((?<grouped>[\w|]+)\))$/u;

/** The file types that an item of `files` names. Nothing, where it may match any. */
function typesIn(item: Files[number]): string[] | undefined {
  const ending = [item]
    .flat()
    .map((glob) => (glob.startsWith("!") ? undefined : ENDING.exec(glob)?.groups))
    .findLast(Boolean);
  const names = ending?.one ?? ending?.braced ?? ending?.grouped;
  return names?.split(/[,|]/u).map((name) => name.replace(/^.*\./u, ""));
}

/** Whether `files` can match only these types. */
export function aimsAt(files: Files | undefined, isWanted: (type: string) => boolean): boolean {
  return files?.every((item) => typesIn(item)?.every(isWanted)) ?? false;
}

export function typeOf(file: string): string {
  return path.extname(file).slice(1);
}

export function globOf(types: readonly string[]): string {
  return types.length === 1 ? `**/*.${types.join("")}` : `**/*.{${types.join(",")}}`;
}

/** The files that match both. */
export function intersected(one: Files | undefined, other: Files | undefined): Files | undefined {
  if (!one || !other) return one ?? other;
  return one.flatMap((left) => other.map((right) => [left, right].flat()));
}

/** Those of the files that have one of the types. */
export function narrowed(files: Files | undefined, types: readonly string[]): Files {
  return (files ?? [[]]).flatMap((item): Files => {
    const named = typesIn(item);
    if (named?.every((type) => types.includes(type))) return [item];
    if (named?.every((type) => !types.includes(type))) return [];
    return [item.length === 0 ? globOf(types) : [item, globOf(types)].flat()];
  });
}
