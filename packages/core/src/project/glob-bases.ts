import path from "node:path";
import { seenFrom } from "./disk.js";
import { CONFIG_FILE_NAMES, foldersUpFrom, hasConfigFile, isWithin, pathFrom } from "./folders.js";
import type { Root } from "./root.js";
import type { Folder } from "./walk.js";

/** An absolute path as globs see it: once from each folder where they start. */
export type RelativePaths = (target: string) => readonly string[];

/** ESLint starts globs at the config file that it loaded, which may be another one that imports this. */
function mayMove({ root, basePath, eslintBase = root, isShared }: Root, folders: readonly Folder[]): boolean {
  const importers = folders
    .filter((folder) => folder.below.length > 0 || (isShared && folder.above.length > 0))
    .filter((folder) => folder.fileNames.some((name) => CONFIG_FILE_NAMES.includes(name)));
  return basePath === undefined && (eslintBase !== root || importers.length > 0);
}

/**
 * Nothing, where ESLint is sure to start the globs at the root. A shared module cannot tell for which
 * of the config files above a path its globs are meant, so they start at each.
 */
export function relativePathsFor(found: Root, folders: readonly Folder[]): RelativePaths | undefined {
  if (!mayMove(found, folders)) return undefined;
  const { root, eslintBase = root, isShared } = found;
  const hasConfig = new Map<string, boolean>();
  const known = new Map<string, readonly string[]>();

  function isBase(folder: string): boolean {
    if (!hasConfig.has(folder)) hasConfig.set(folder, hasConfigFile(folder));
    return folder === root || folder === eslintBase || hasConfig.get(folder) === true;
  }

  function workOut(target: string): string[] {
    const bases = !isShared && isWithin(root, target) ? [root] : foldersUpFrom(path.dirname(target)).filter(isBase);
    return bases.map((base) => pathFrom(base, target));
  }

  return (target) => {
    const paths = known.get(target) ?? workOut(seenFrom(root, target));
    known.set(target, paths);
    return paths;
  };
}
