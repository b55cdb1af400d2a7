import { difference, type FileSet, matching, union } from "./file-set.js";

/** A last segment with no dot and no wildcard: `src` may be a folder, and `Dockerfile` a file. */
const BARE_NAME = /(?:^|\/)\.?[^./*?[\]{}]+$/u;

/** Makes a path match itself, also where it has SvelteKit's `[slug]` or `(group)`. */
export function escapeGlob(path: string): string {
  return path.replaceAll(/[\\*?[\]{}()!#]/gu, String.raw`\$&`);
}

export function isNegated(glob: string): boolean {
  return glob.startsWith("!");
}

/** Rewrites a glob as ESLint reads it: with forward slashes, and relative to the root. */
export function normalizeGlob(glob: string, root: string): string {
  if (isNegated(glob)) return `!${normalizeGlob(glob.slice(1), root)}`;
  // A backslash is a Windows separator, unless it escapes a bracket.
  const slashed = glob.replaceAll(/\\(?![[\]{}()!#])/gu, "/");
  const prefix = `${root.replaceAll("\\", "/")}/`;
  const relative = slashed.startsWith(prefix) ? slashed.slice(prefix.length) : slashed.replace(/^(?:\.?\/)+/u, "");
  return relative === "" || relative === "." ? "**" : relative;
}

export function anyExtension(extensions: readonly string[]): string {
  return extensions.length === 1 ? `.${extensions.join("")}` : `.{${extensions.join(",")}}`;
}

/** A glob that leaves the file type open means the scope's own types. */
function withOwnTypes(glob: string, extensions: readonly string[]): string[] {
  const ending = anyExtension(extensions);
  if (glob.endsWith("/")) return [`${glob}**/*${ending}`];
  if (/(?:^|\/)\*\*$/u.test(glob)) return [`${glob}/*${ending}`];
  if (/(?:^|\/)\*$/u.test(glob)) return [`${glob}${ending}`];
  if (glob.endsWith(".*")) return [`${glob.slice(0, -".*".length)}${ending}`];
  return BARE_NAME.test(glob) ? [glob, `${glob}/**/*${ending}`] : [glob];
}

/** A glob that names a folder excludes all that is in it. */
function withContents(glob: string): string[] {
  if (glob.endsWith("/")) return [`${glob}**`];
  return BARE_NAME.test(glob) ? [glob, `${glob}/**`] : [glob];
}

/** Later globs overrule earlier ones. Negations at the start have nothing to overrule, so they go last. */
function select(globs: readonly string[], expand: (glob: string) => string[]): FileSet {
  const start = Math.max(
    globs.findIndex((glob) => !isNegated(glob)),
    0,
  );
  return [...globs.slice(start), ...globs.slice(0, start)].reduce<FileSet>(
    (set, glob) =>
      isNegated(glob) ? difference(set, matching(withContents(glob.slice(1)))) : union(set, matching(expand(glob))),
    [],
  );
}

/** The files that a scope's `files` select. */
export function selectFiles(globs: readonly string[], extensions: readonly string[]): FileSet {
  return select(globs, (glob) => withOwnTypes(glob, extensions));
}

/** The files that a list of globs selects, whatever their type. */
export function selectAny(globs: readonly string[]): FileSet {
  return select(globs, withContents);
}

/** A glob inside a folder of the project, where the root is the empty string. */
export function inFolder(folder: string, glob = "**/*"): string {
  return folder === "" ? glob : `${escapeGlob(folder)}/${glob}`;
}
