import { readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { isWithin } from "./folders.js";

export function readText(file: string): string | undefined {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
    const bytes = readFileSync(file);
    // PowerShell's `>` writes UTF-16.
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
  } catch {
    return undefined;
  }
}

/** Node's own type would ask every user of this package for `@types/node`. */
type Stats = Readonly<Record<"ctimeMs" | "ino" | "mtimeMs" | "size", number>>;

/** Tells cheaply that a file is as it was. Unlike the size and the mtime, the ctime cannot be put back. */
export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}

/** Nothing, where the path or a link on the way leads nowhere. */
export function realPathOf(target: string): string | undefined {
  try {
    return realpathSync(target);
  } catch {
    return undefined;
  }
}

/** Node knows a config by its real path, while ESLint may have come to the project through a link. */
export function seenFrom(root: string, target: string): string {
  if (isWithin(root, target)) return target;
  const folder = path.dirname(target);
  return path.join(realPathOf(folder) ?? folder, target.slice(folder.length));
}
