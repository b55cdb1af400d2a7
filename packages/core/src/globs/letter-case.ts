// Globs mind letter case, and `INDEX.HTML` is a page all the same. Only the spellings that a project has are added, so
// that the configs of all others stay plain.
import type { Context } from "../context.js";
import { keptIn } from "../editions.js";
import { groupBy } from "../group-by.js";
import { memoizeWeakly } from "../memoize.js";
import { recordInto } from "../project/answers.js";
import type { FileSet } from "./file-set.js";

const ANY_CASE = { since: 2 } as const;

const WITH_CAPITALS = /(?<=[^/]\.)[a-z\d]*[A-Z][A-Za-z\d]*$/u;
const ENDING = /(?<=\.)(?:(?<one>\w+)|\{(?<many>[\w.,-]+)\}|@\((?<choice>[\w|-]+)\))$/u;

/** By their lower case. A file's config shows them, so no verdict need rest on the question. */
const spellingsIn = memoizeWeakly(({ project, settings }: Context) => {
  const isWanted = keptIn(settings.edition, [ANY_CASE]).length > 0;
  const files = isWanted ? recordInto(new Set(), () => project.find(WITH_CAPITALS)) : [];
  return groupBy([...new Set(files.flatMap((file) => WITH_CAPITALS.exec(file) ?? []))], (each) => each.toLowerCase());
});

/** The set, with the files whose extensions differ only in letter case. */
export function inAnyCase(set: FileSet, context: Context): FileSet {
  const spellings = spellingsIn(context);
  function widened(glob: string): string {
    const { one, many, choice } = ENDING.exec(glob)?.groups ?? {};
    const extensions = (one ?? many ?? choice)?.split(/[,|]/u) ?? [];
    const others = extensions.flatMap((extension) => spellings.get(extension) ?? []);
    return others.length === 0 ? glob : glob.replace(ENDING, `{${[...extensions, ...others].join(",")}}`);
  }
  return spellings.size === 0 ? set : set.map(({ all, none }) => ({ all: all.map(widened), none: none.map(widened) }));
}
