import type { Context } from "../context.js";
import { matchesGlobs } from "./matches.js";
import { isNegated } from "./user-globs.js";

/** The `ignores` that have a negated glob. A language's own factory gives its `ignores` to its scope. */
export function negatingIgnores({ settings }: Context): (readonly string[])[] {
  const lists = [settings.ignores, ...[...settings.scopes.values()].map(({ ignores }) => ignores)];
  return lists.filter((globs) => globs.some(isNegated));
}

/**
 * Whether a negated glob asks for a file that would be left alone. One that follows a glob for the same file,
 * as in `["**", "!src/**"]`, only takes that glob back.
 */
export function isBroughtBack(file: string, context: Context): boolean {
  const matches = (glob: string): boolean => matchesGlobs(file, [glob.replace(/^!/u, "")], context.project.root);
  return negatingIgnores(context)
    .map((globs) => globs.filter(matches))
    .some((matching) => matching.length > 0 && matching.every(isNegated));
}
