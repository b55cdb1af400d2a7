import path from "node:path";
import type { Linter } from "eslint";
import type { Context } from "../context.js";
import { anchorIgnores, asGlob, isIgnoredBy } from "../globs/anchor.js";
import { isBroughtBack, negatingIgnores } from "../globs/brought-back.js";
import { normalizeGlob } from "../globs/user-globs.js";
import { foldersUpFrom, isWithin, pathFrom } from "../project/folders.js";
import { foreignFolders, type Origin } from "../project/foreign-folders.js";
import type { Link } from "../project/links.js";
import type { Project } from "../project/project.js";
import { TOOL_FOLDERS } from "../project/walk.js";
import { chainOf, type Scope } from "../scope.js";

/** What Emacs, macOS and Office put beside a file, under its name and extension. */
const SIDE_FILES = ["**/.#*", "**/._*", "**/~$*"];

/** A fix to a link is written to its target, so the link is as ignored as that. */
function isDeadEnd(link: Link, ignores: readonly string[], { root, relativePaths }: Project): boolean {
  if (link.target === undefined) return true;
  // Outside the root, only names can match.
  const fromRoot = (step: string): string[] => [pathFrom(isWithin(root, step) ? root : path.dirname(step), step)];
  const folders = foldersUpFrom(path.dirname(link.target)).map((folder) => path.join(folder, path.sep));
  return [link.target, ...folders]
    .filter((step) => !isWithin(step, link.path))
    .some((step) => isIgnoredBy(ignores, step, relativePaths ?? fromRoot));
}

function linkIgnores(ignores: readonly string[], project: Project): string[] {
  const deadEnds = new Set(project.links.filter((link) => isDeadEnd(link, ignores, project)).map((link) => link.path));
  return deadEnds.size === 0 ? [] : [asGlob((target) => deadEnds.has(target), "links")];
}

/** ESLint does not enter an ignored folder, so it stays open where a negated glob may name a file in it. */
function folderIgnore(folder: string, context: Context): string {
  const prefix = path.join(context.project.root, folder, path.sep);
  const mayHoldOwn = negatingIgnores(context).length > 0;
  const isWanted = (target: string): boolean =>
    target.endsWith(path.sep) ? mayHoldOwn : isBroughtBack(target, context);
  return asGlob((target) => target.startsWith(prefix) && !isWanted(target), `${folder}/`);
}

/** The configs that take files out of the run. */
export function ignoreConfigs(scopes: readonly Scope[], context: Context): Linter.Config[] {
  const { project, settings } = context;
  const { root, gitignoreFor, relativePaths } = project;
  // As globs, the `!` lines of a `.gitignore` would also cancel what other configs ignore.
  const gitignore = settings.gitignore ? [asGlob((target) => gitignoreFor(target) !== undefined, ".gitignore")] : [];
  const ofScopes = new Set(scopes.flatMap(chainOf).flatMap((scope) => scope.generated ?? []));
  const foreign = foreignFolders(project);
  const foldersOf = (kind: Origin): string[] =>
    foreign.filter(({ origin }) => origin === kind).map(({ folder }) => folderIgnore(folder, context));
  const ofTools = TOOL_FOLDERS.map((folder) => `**/${folder}/`);
  const generated = [...ofTools, ...SIDE_FILES, ...ofScopes, ...foldersOf("generated")];
  const vendored = foldersOf("vendored");
  // The user's globs come after those, so that a negation brings back anything.
  const option = settings.ignores.map((glob) => normalizeGlob(glob, root));
  const links = linkIgnores([...gitignore, ...generated, ...vendored, ...option], project);

  const lists = Object.entries({ gitignore, generated, vendored, option, links });
  return lists
    .map(([purpose, globs], index) => {
      const later = lists.slice(index + 1).flatMap(([, others]) => others);
      const ignores = relativePaths ? anchorIgnores(globs, later, relativePaths) : globs;
      return { name: `linted/ignores/${purpose}`, ignores };
    })
    .filter(({ ignores }) => ignores.length > 0);
}
