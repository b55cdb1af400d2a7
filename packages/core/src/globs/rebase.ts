import { loadMinimatch } from "./matches.js";
import { escapeGlob } from "./user-globs.js";

/** What is left of a glob's segments once they have matched the folders. */
function remainders(segments: readonly string[], folders: readonly string[]): string[] {
  const [segment, ...rest] = segments;
  const [folder, ...deeper] = folders;
  if (segment === undefined || segment === "") return [];
  if (folder === undefined) return [segments.join("/")];
  if (segment === "**") return [...remainders(segments, deeper), ...remainders(rest, folders)];
  return loadMinimatch().minimatch(folder, segment, { dot: true, nocomment: true, nonegate: true })
    ? remainders(rest, deeper)
    : [];
}

/** Where a settings file stands, seen from the root. */
export interface Place {
  /** The folders from the root down to the file. */
  readonly below: readonly string[];
  /** The folders from the file down to the root. */
  readonly above: readonly string[];
}

/** Rewrites a glob from a `.gitignore` or the like, so that it starts at the root. */
export function rebase(glob: string, { below, above }: Place): string[] {
  if (above.length === 0) return [[...below.map(escapeGlob), glob].join("/")];
  const hasSlashInBraces = /(?<!\\)\{[^}]*\//u.test(glob);
  const choices = hasSlashInBraces ? loadMinimatch().braceExpand(glob) : [glob];
  return [...new Set(choices.flatMap((choice) => remainders(choice.split("/"), above)))];
}
