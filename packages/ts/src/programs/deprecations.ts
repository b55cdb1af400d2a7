import path from "node:path";
import { fileExists, isInstalled } from "./disk.js";
import { foldersAbove } from "./tsconfig.js";

const DOC_COMMENT = /\/\*\*\s[^]*?\*\//gu;

export const DEPRECATED = "@deprecated";

function packageOf(file: string): string | undefined {
  return foldersAbove(file).find((folder) => fileExists(path.posix.join(folder, "package.json")));
}

/** Whether a file is of the package for which the program in that folder is built. */
export function isOwn(file: string, programFolder: string): boolean {
  return !isInstalled(file) && packageOf(file) === packageOf(path.posix.join(programFolder, "tsconfig.json"));
}

/**
 * A package has to implement, export and test what it deprecates, so compilers get its code without the tags. No
 * position moves.
 */
export function withoutDeprecations(code: string): string {
  return code.replace(DOC_COMMENT, (doc) => doc.replaceAll(DEPRECATED, " ".repeat(DEPRECATED.length)));
}
