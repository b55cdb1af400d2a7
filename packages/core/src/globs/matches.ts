import type * as Minimatch from "minimatch";
import { lazyModule } from "../loading/lazy-module.js";
import { relativeTo } from "../project/folders.js";
import { normalizeGlob, selectAny } from "./user-globs.js";

export const loadMinimatch = lazyModule<typeof Minimatch>(import.meta.url, "minimatch");

/** Whether a user's globs select a file, for rules whose options hold globs. */
export function matchesGlobs(file: string, globs: readonly string[], root: string): boolean {
  const relative = relativeTo(root, file);
  const matches = (glob: string): boolean => loadMinimatch().minimatch(relative, glob, { dot: true });
  return selectAny(globs.map((glob) => normalizeGlob(glob, root))).some(
    ({ all, none }) => all.every(matches) && !none.some(matches),
  );
}
