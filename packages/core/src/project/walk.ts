import path from "node:path";
import type { Place } from "../globs/rebase.js";
import { entriesOf, type NamedEntry, readText } from "./disk.js";
import { foldersUpFrom, isWithin, topAbove } from "./folders.js";
import type { Gitignore } from "./gitignore.js";

/** Folders that only tools write to, whether or not a `.gitignore` says so. */
export const TOOL_FOLDERS: readonly string[] = [
  ".angular",
  ".astro",
  ".docusaurus",
  ".git",
  ".next",
  ".nuxt",
  ".output",
  ".parcel-cache",
  ".pnpm-store",
  ".svelte-kit",
  ".turbo",
  ".venv",
  ".vercel",
  ".wrangler",
  ".yarn",
  "bower_components",
  "lcov-report",
  "node_modules",
];

export interface Folder extends Place {
  readonly path: string;
  readonly fileNames: readonly string[];
  /** Those of the names that are links, or anything else but plain files. */
  readonly linkNames: readonly string[];
}

function namesIn(entries: readonly NamedEntry[]): Pick<Folder, "fileNames" | "linkNames"> {
  const files = entries.filter((entry) => !entry.isDirectory());
  return {
    fileNames: files.map((entry) => entry.name),
    linkNames: files.filter((entry) => !entry.isFile()).map((entry) => entry.name),
  };
}

/** The text of one of the folder's settings files, if it has one that can be read. */
export function readIn(folder: Folder, name: string): string | undefined {
  return folder.fileNames.includes(name) ? readText(path.join(folder.path, name)) : undefined;
}

/** The root and the folders under it, each before its children. Ignored folders are not entered. */
export function foldersBelow(root: string, { patternFor }: Gitignore): Folder[] {
  function visit(below: readonly string[]): Folder[] {
    const here = path.join(root, ...below);
    const entries = entriesOf(here);
    const children = entries
      .filter((entry) => entry.isDirectory() && !TOOL_FOLDERS.includes(entry.name))
      .filter(({ name }) => patternFor(path.join(here, name, path.sep)) === undefined);
    const folder = { path: here, below, above: [], ...namesIn(entries) };
    return [folder, ...children.flatMap((child) => visit([...below, child.name]))];
  }
  return visit([]);
}

/** The folders above the root that belong to its repository or workspace, outermost first. */
export function foldersAbove(root: string): Folder[] {
  const top = topAbove(root);
  return foldersUpFrom(root)
    .slice(1)
    .filter((folder) => isWithin(top, folder))
    .reverse()
    .map((folder) => ({
      path: folder,
      below: [],
      above: path.relative(folder, root).split(path.sep),
      ...namesIn(entriesOf(folder)),
    }));
}
