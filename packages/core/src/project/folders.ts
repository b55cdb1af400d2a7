import { existsSync } from "node:fs";
import path from "node:path";

export const CONFIG_FILE_NAMES: readonly string[] = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(
  (extension) => `eslint.config.${extension}`,
);

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** Whether the path is the folder or lies below it. Both are absolute and normalized. */
export function isWithin(folder: string, target: string): boolean {
  return target === folder || target.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** The way down from a folder to a path that it holds, with forward slashes. A slash at the end is kept. */
export function pathFrom(folder: string, target: string): string {
  return target.slice(folder.length).replaceAll(path.sep, "/").replace(/^\//u, "");
}

export function hasConfigFile(folder: string): boolean {
  return CONFIG_FILE_NAMES.some((name) => existsSync(path.join(folder, name)));
}

/** The top of the repository or workspace that a folder is in, or else the folder. */
export function topAbove(start: string): string {
  const upward = foldersUpFrom(start);
  const holding = (marker: string): string | undefined =>
    upward.find((folder) => existsSync(path.join(folder, marker)));
  return holding(".git") ?? holding("pnpm-workspace.yaml") ?? start;
}

/** As `path.relative`, with forward slashes. */
export function relativeTo(folder: string, target: string): string {
  return path.relative(folder, target).replaceAll(path.sep, "/");
}

/** For paths from the project's root, which is itself the empty one. A folder holds itself. */
export function holds(folder: string, inner: string): boolean {
  return folder === "" || `${inner}/`.startsWith(`${folder}/`);
}
