import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { isWithin } from "./folders.js";

// Node's own types would ask every user of this package for `@types/node`.
interface Entry {
  readonly isDirectory: () => boolean;
  readonly isFile: () => boolean;
}
type Stats = Entry & Readonly<Record<"ctimeMs" | "ino" | "mtimeMs" | "size", number>>;
export type NamedEntry = Entry & { readonly name: string };

/** Nothing, where the path cannot be followed. */
export function statOf(target: string): Stats | undefined {
  try {
    return statSync(target, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A folder that cannot be listed has no facts to give. ESLint reports it if it is asked to lint there. */
export function entriesOf(folder: string): NamedEntry[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

export function readBytes(file: string): Uint8Array | undefined {
  try {
    return statOf(file)?.isFile() ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

export function decode(bytes: Uint8Array): string {
  // PowerShell's `>` writes UTF-16.
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
}

export function readText(file: string): string | undefined {
  const bytes = readBytes(file);
  return bytes && decode(bytes);
}

/** Tells cheaply that a file is as it was. Unlike the size and the mtime, the ctime cannot be put back. */
export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}

/** Nothing, where the path or a link on the way leads nowhere. */
export function realPathOf(target: string): string | undefined {
  try {
    return statOf(target) && realpathSync(target);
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
