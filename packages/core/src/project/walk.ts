import { type Dirent, existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Ignore, Options } from "ignore";
import type { Place } from "../globs/rebase.js";
import { lazyModule } from "../loading/lazy-module.js";
import { foldersUpFrom } from "./root.js";

const loadIgnore = lazyModule<(options: Options) => Ignore>(import.meta.url, "ignore");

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
}

interface Gitignore {
  readonly folder: string;
  readonly rules: Ignore;
}

/** A folder that cannot be listed has no facts to give. ESLint reports it if it is asked to lint there. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function namesOfFiles(entries: readonly Dirent[]): string[] {
  return entries.filter(entry => !entry.isDirectory()).map(entry => entry.name);
}

export function readText(file: string): string | undefined {
  try {
    const bytes = readFileSync(file);
    // PowerShell's `>` writes UTF-16.
    return new TextDecoder(bytes[0] === 0xFF && bytes[1] === 0xFE ? "utf-16le" : "utf-8").decode(bytes);
  } catch {
    return undefined;
  }
}

/** The text of one of the folder's settings files, if it has one that can be read. */
export function readIn(folder: Folder, name: string): string | undefined {
  return folder.fileNames.includes(name) ? readText(path.join(folder.path, name)) : undefined;
}

function isIgnored(folder: string, gitignores: readonly Gitignore[]): boolean {
  const verdicts = gitignores.map(({ folder: base, rules }) => rules.test(`${path.relative(base, folder).replaceAll(path.sep, "/")}/`));
  return verdicts.findLast(verdict => verdict.ignored || verdict.unignored)?.ignored ?? false;
}

/** The root and the folders under it, each before its children. Ignored folders are not entered. */
export function foldersBelow(root: string, heedGitignore: boolean): Folder[] {
  function visit(below: readonly string[], outer: readonly Gitignore[]): Folder[] {
    const here = path.join(root, ...below);
    const entries = entriesOf(here);
    const folder: Folder = { path: here, below, above: [], fileNames: namesOfFiles(entries) };
    const patterns = heedGitignore ? readIn(folder, ".gitignore") : undefined;
    const gitignores = patterns === undefined
      ? outer
      : [...outer, { folder: here, rules: loadIgnore()({ ignorecase: false, allowRelativePaths: true }).add(patterns) }];
    const children = entries
      .filter(entry => entry.isDirectory() && !TOOL_FOLDERS.includes(entry.name))
      .filter(({ name }) => !isIgnored(path.join(here, name), gitignores));
    return [folder, ...children.flatMap(child => visit([...below, child.name], gitignores))];
  }
  return visit([], []);
}

/** The folders above the root that belong to its repository or workspace, outermost first. */
export function foldersAbove(root: string): Folder[] {
  const upward = foldersUpFrom(root);
  const holding = (marker: string): number => upward.findIndex(folder => existsSync(path.join(folder, marker)));
  const top = [".git", "pnpm-workspace.yaml"].map(holding).find(index => index !== -1) ?? 0;
  return upward.slice(1, top + 1).reverse().map(folder => ({
    path: folder,
    below: [],
    above: path.relative(folder, root).split(path.sep),
    fileNames: namesOfFiles(entriesOf(folder)),
  }));
}
