import type * as ConfigHelpers from "@eslint/config-helpers";
import { rebase } from "../globs/rebase.js";
import { isNegated } from "../globs/user-globs.js";
import { lazyModule } from "../loading/lazy-module.js";
import { type Folder, readIn } from "./walk.js";

const loadHelpers = lazyModule<typeof ConfigHelpers>(import.meta.url, "@eslint/config-helpers");

function toGlob(pattern: string): string {
  // The helper leaves these as they are, and to ESLint they would match the folder that holds the file.
  if (/^\/?\*\*\/?$/u.test(pattern)) return pattern.endsWith("/") ? "**/*/" : "**/*";
  return loadHelpers().convertIgnorePatternToMinimatch(pattern).replace(/^[!#]/u, String.raw`\$&`);
}

/** The patterns of a folder's `.gitignore`, as ESLint's global ignores. */
export function gitignoreGlobs(folder: Folder): string[] {
  const lines = readIn(folder, ".gitignore")?.split("\n") ?? [];
  return lines
    .map(line => line.trimEnd())
    .filter(line => !/^(?:#|!?\/?$)/u.test(line))
    .flatMap(line => (isNegated(line) ? rebase(toGlob(line.slice(1)), folder).map(glob => `!${glob}`) : rebase(toGlob(line), folder)));
}
