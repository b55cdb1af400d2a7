import { type IndentSection, indentSections } from "./editorconfig.js";
import { type Formatter, formatterIn } from "./formatters.js";
import { gitignoreGlobs } from "./gitignore.js";
import { type Manifest, manifestIn } from "./manifest.js";
import type { Root } from "./root.js";
import { foldersAbove, foldersBelow } from "./walk.js";

/** All that the disk has to say. The steps after this one are pure. */
export interface Project extends Root {
  /** The files in folders that are not ignored, relative to the root with forward slashes. */
  readonly files: readonly string[];
  /** Each `package.json`, outer ones before those inside them. */
  readonly manifests: readonly Manifest[];
  readonly gitignored: readonly string[];
  readonly indentSections: readonly IndentSection[];
  readonly formatters: readonly Formatter[];
}

export function readProject(root: Root, heedGitignore: boolean): Project {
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
  };
}

/** The folders of the packages that declare a dependency. */
export function foldersUsing(project: Project, dependency: string): string[] {
  return project.manifests.filter(manifest => Object.hasOwn(manifest.dependencies, dependency)).map(manifest => manifest.folder);
}
