import { realpathSync } from "node:fs";
import path from "node:path";
import { isWithin } from "@linted/core/command";
import type { ConfigChoice } from "../call/lint-call.js";
import { linkStatOf } from "../io/files.js";
import { folderOf, isFile, isFolder, ownRootOf, type Setup } from "./setup.js";

/** Whether there is something at the path, but nothing to read: a broken link, a loop of links, a pipe. */
export function isDeadEnd(target: string): boolean {
  return !isFile(target) && !isFolder(target) && linkStatOf(target) !== undefined;
}

/** Where a path or a glob leads once the links among its folders are followed. */
export function inRealFolder(target: string): string {
  const folder = folderOf(target);
  return path.join(realpathSync(folder), path.relative(folder, target));
}

/** A link inside the project is a part of it. One outside is only a way to a project, whose config knows real paths. */
export function resolvePaths(names: readonly string[], choice: ConfigChoice): string[] {
  const root = ownRootOf(choice);
  return names
    .map((name) => path.resolve(choice.cwd, name))
    .map((target) => (isWithin(root, target) ? target : inRealFolder(target)));
}

/** Where a fix to the file would be written, if that is elsewhere in the project. */
export function targetOf(file: string, { root }: Setup): string | undefined {
  const target = realpathSync.native(file);
  return target !== file && isWithin(root, target) ? target : undefined;
}
