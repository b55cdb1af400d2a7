import path from "node:path";
import type { Settings } from "../options/types.js";
import { type IndentSection, indentSections } from "./editorconfig.js";
import { type Formatter, formatterIn } from "./formatters.js";
import { gitignoreGlobs } from "./gitignore.js";
import { type Manifest, manifestIn } from "./manifest.js";
import { pluginsInUse } from "./plugin-copies.js";
import { findRoot, type Root } from "./root.js";
import { foldersAbove, foldersBelow, readText } from "./walk.js";

/** All that the disk has to say. The steps after this one are pure. */
export interface Project extends Root {
  /** The files in folders that are not ignored, relative to the root with forward slashes. */
  readonly files: readonly string[];
  /** Each `package.json`, outer ones before those inside them. */
  readonly manifests: readonly Manifest[];
  readonly gitignored: readonly string[];
  readonly indentSections: readonly IndentSection[];
  readonly formatters: readonly Formatter[];
  /** The plugins that the user's other configs use, each with a file from which it resolves. */
  readonly pluginsInUse: ReadonlyMap<string, string>;
  /** The text of one of `files`, for the few facts that only an option asks for. */
  readonly read: (file: string) => string | undefined;
}

/** The callers are the files on the stack, among which is the config file. */
export function readProject({ root: givenRoot, gitignore: heedGitignore }: Settings, callers: readonly string[]): Project {
  const root = findRoot(givenRoot, callers);
  const inside = foldersBelow(root.root, heedGitignore);
  const folders = [...foldersAbove(root.root), ...inside];
  const manifests = folders.map(manifestIn);
  return {
    ...root,
    files: inside.flatMap(({ below, fileNames }) => fileNames.map(name => [...below, name].join("/"))),
    manifests: manifests.filter(manifest => manifest !== undefined),
    gitignored: heedGitignore ? folders.flatMap(gitignoreGlobs) : [],
    indentSections: folders.flatMap(indentSections),
    formatters: folders.flatMap((folder, index) => formatterIn(folder, manifests[index]) ?? []),
    pluginsInUse: pluginsInUse(callers),
    read: file => readText(path.join(root.root, file)),
  };
}

/** The folders of the packages that declare a dependency. */
export function foldersUsing(project: Project, dependency: string): string[] {
  return project.manifests.filter(manifest => Object.hasOwn(manifest.dependencies, dependency)).map(manifest => manifest.folder);
}
