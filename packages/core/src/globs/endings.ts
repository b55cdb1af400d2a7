// Cheap facts about a glob's last extension. They only tidy the configs: where they cannot tell, nothing is assumed.
import { memoize } from "../memoize.js";

const EXTENSIONS = /\.(?:(?<one>[\w-]+)|\{(?<many>[\w.-]+(?:,[\w.-]+)+)\})$/u;
const DOTLESS_NAME = /(?:^|\/)[\w-]+$/u;
const WHOLE_TYPES = /^\*\*\/\*\.(?:[\w-]+|\{[\w-]+(?:,[\w-]+)+\})$/u;

export const EVERY_FILE = "**/*";

const endingsOf = memoize((glob: string): readonly string[] | undefined => {
  const { one, many } = EXTENSIONS.exec(glob)?.groups ?? {};
  const listed = (one ?? many)?.split(",").map((extension) => extension.slice(extension.lastIndexOf(".") + 1));
  return listed ?? (DOTLESS_NAME.test(glob) ? [""] : undefined);
});

/** The last extensions that a path matching all of the globs can have, or `undefined` for any. */
function sharedEndings(globs: readonly string[]): readonly string[] | undefined {
  const [first, ...rest] = globs.map(endingsOf).filter((endings) => endings !== undefined);
  return first?.filter((ending) => rest.every((endings) => endings.includes(ending)));
}

export function cannotMatchTogether(globs: readonly string[]): boolean {
  return sharedEndings(globs)?.length === 0;
}

/** Whether a path that matches all of the globs is sure to match `wider`. */
export function isCoveredBy(globs: readonly string[], wider: string): boolean {
  if (wider === EVERY_FILE || globs.includes(wider)) return true;
  if (!WHOLE_TYPES.test(wider)) return false;
  return sharedEndings(globs)?.every((ending) => endingsOf(wider)?.includes(ending)) ?? false;
}
