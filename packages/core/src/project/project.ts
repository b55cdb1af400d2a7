import type { Settings } from "../options/types.js";
import { type Door, doorTo } from "./door.js";
import { type IndentSection, indentSections } from "./editorconfig.js";
import { type Formatter, formatterIn } from "./formatters.js";
import { type Gitignore, gitignoreAround, NO_GITIGNORE } from "./gitignore.js";
import { type RelativePaths, relativePathsFor } from "./glob-bases.js";
import { type Link, linksIn } from "./links.js";
import { type Manifest, manifestIn } from "./manifest.js";
import { pluginsInUse } from "./plugin-copies.js";
import { findRoot, type Root } from "./root.js";
import { foldersAbove, foldersBelow } from "./walk.js";

/** All that the disk has to say. The steps after this one are pure. */
export interface Project extends Door, Pick<Root, "basePath" | "root"> {
  /** Set where ESLint may start the globs at a folder below the root. */
  readonly relativePaths?: RelativePaths;
  /** Those of `files` that are no plain files. */
  readonly links: readonly Link[];
  /** Each `package.json`, outer ones before those inside them. */
  readonly manifests: readonly Manifest[];
  /** The text of each `.gitignore` that bears on `files`. */
  readonly gitignored: readonly string[];
  readonly gitignoreFor: Gitignore["patternFor"];
  readonly indentSections: readonly IndentSection[];
  readonly formatters: readonly Formatter[];
  /** The plugins that the user's other configs use, each with a file from which it resolves. */
  readonly pluginsInUse: ReadonlyMap<string, string>;
}

/** The callers are the files on the stack, among which is the config file. */
export function readProject(
  { root: givenRoot, gitignore: heedGitignore }: Settings,
  callers: readonly string[],
): Project {
  const found = findRoot(givenRoot, callers);
  const { root, basePath } = found;
  const gitignore = heedGitignore ? gitignoreAround(root) : NO_GITIGNORE;
  const inside = foldersBelow(root, gitignore);
  const folders = [...foldersAbove(root), ...inside];
  const manifests = folders.map(manifestIn);
  const files = inside.flatMap(({ below, fileNames }) => fileNames.map((name) => [...below, name].join("/")));
  return Object.assign(doorTo(root, files), {
    root,
    basePath,
    relativePaths: relativePathsFor(found, folders),
    links: inside.flatMap(linksIn),
    manifests: manifests.filter((manifest) => manifest !== undefined),
    gitignored: [...gitignore.texts],
    gitignoreFor: gitignore.patternFor,
    indentSections: folders.flatMap(indentSections),
    formatters: folders.flatMap((folder, index) => formatterIn(folder, manifests[index]) ?? []),
    pluginsInUse: pluginsInUse(callers),
  });
}

/** The folders of the packages that declare a dependency. */
export function foldersUsing(project: Project, dependency: string): string[] {
  return project.manifests
    .filter((manifest) => Object.hasOwn(manifest.dependencies, dependency))
    .map((manifest) => manifest.folder);
}
