// Which files a path may mean. Nothing says which tool will load it, so what any usual one finds counts.
import path from "node:path";
import { foldersUpFrom, type Project } from "@linted/core";
import { findAny, holds, relativeTo } from "@linted/core/internal";
import { exactKindOf, literally, spellingOf } from "@linted/core/references";
import { perView } from "../view.js";

/** The source of a pattern for the extensions that a tool may add. */
export const ENDING = String.raw`\.(?:[cm]?[jt]sx?|d\.[cm]?ts|json|node|wasm|astro|svelte|vue|coffee|g[jt]s|mdx|js\.(?:erb|flow))`;
const PLATFORM = String.raw`(?:\.(?:android|browser|electron|ios|macos|native|node|web|windows))?`;
const DENSITY = String.raw`(?:@[\d.]+x)?`;

/** An import names the file that the compiler will write. */
const SOURCES: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx", ".d.ts", ".jsx"],
  ".jsx": [".tsx"],
  ".ts": [".d.ts"],
  ".mjs": [".mts", ".d.mts"],
  ".cjs": [".cts", ".d.cts"],
};

const USUAL_ENDINGS = ["", ".ts", ".tsx", ".js", ".jsx", `${path.sep}index.ts`, `${path.sep}index.js`];

const INDEX = String.raw`^(?:index${PLATFORM}${ENDING}|package\.json)$`;

function namesFor(target: string): string {
  const { base, name, ext } = path.parse(target);
  const endings = [ext, ...(SOURCES[ext] ?? []), `.d${ext}.ts`].map(literally).join("|");
  return `^(?:${literally(base)}${PLATFORM}${ENDING}|${literally(name)}${DENSITY}${PLATFORM}(?:${endings}))$`;
}

function filesFor(project: Project, target: string, mindsCase: boolean): string[] {
  function filesIn(folder: string, names: string): string[] {
    const spelling = spellingOf(project, folder);
    if (spelling === undefined || (mindsCase && spelling !== folder)) return [];
    const found = project.list(spelling, new RegExp(names, mindsCase ? "u" : "iu"));
    return found.map((name) => path.join(spelling, name)).filter((file) => project.kindOf(file) === "file");
  }
  return [...filesIn(path.dirname(target), namesFor(target)), ...filesIn(target, INDEX)];
}

/** Every file that a path may mean. A folder with a package.json has that for its file. */
export const filesAt = perView((project, target) => filesFor(project, target, true));

/** Those that it would mean on a disk that passes over letter case. */
export const filesInAnyCase = perView((project, target) => filesFor(project, target, false));

/** One of the files that a path may mean. The usual ones are found without listing a folder. */
export const fileAt = perView((project, target): string | undefined => {
  const ext = path.extname(target);
  const sources = (SOURCES[ext] ?? []).map((ending) => target.slice(0, -ext.length) + ending);
  const usual = sources.length > 0 ? [target, ...sources] : USUAL_ENDINGS.map((ending) => target + ending);
  return findAny(usual, (file) => exactKindOf(project, file) === "file") ?? filesAt(project, target)[0];
});

/** Whether a file is none of the repository's: installed, built or ignored. */
export function isUntracked({ root, gitignoreFor }: Project, file: string): boolean {
  const folders = foldersUpFrom(path.dirname(file)).filter((folder) => folder.length > root.length);
  if (holds("..", relativeTo(root, file)) || folders.some((each) => path.basename(each) === "node_modules")) {
    return true;
  }
  return [file, ...folders.map((folder) => folder + path.sep)].some((each) => gitignoreFor(each) !== undefined);
}
