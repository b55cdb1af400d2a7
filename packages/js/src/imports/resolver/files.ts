// Which files a path may mean. Nothing says which tool will load it, so what any usual one finds counts.
import path from "node:path";
import { foldersUpFrom, type Project } from "@linted/core";
import { findAny, holds, relativeTo } from "@linted/core/internal";
import { exactKindOf, literally, spellingOf } from "@linted/core/references";
import { perView } from "../view.js";

const ENDING = String.raw`\.(?:[cm]?[jt]sx?|d\.[cm]?ts|json|node|wasm|astro|svelte|vue|coffee|g[jt]s|mdx|js\.(?:erb|flow))`;
const PLATFORM = String.raw`(?:\.(?:android|browser|electron|ios|macos|native|node|web|windows))?`;
const DENSITY = String.raw`(?:@[\d.]+x)?`;

/** An import names the file that the compiler will write. */
const SOURCES: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx", ".d.ts", ".jsx"],
  ".jsx": [".tsx"],
  ".mjs": [".mts", ".d.mts"],
  ".cjs": [".cts", ".d.cts"],
};

const USUAL_ENDINGS = ["", ".ts", ".tsx", ".js", ".jsx", `${path.sep}index.ts`, `${path.sep}index.js`];

function namesFor(target: string): RegExp {
  const { base, name, ext } = path.parse(target);
  const endings = [ext, ...(SOURCES[ext] ?? []), `.d${ext}.ts`].map(literally).join("|");
  return new RegExp(`^(?:${literally(base)}${PLATFORM}${ENDING}|${literally(name)}${DENSITY}${PLATFORM}(?:${endings}))$`, "iu");
}

function filesIn(project: Project, folder: string, names: RegExp): string[] {
  const spelling = spellingOf(project, folder);
  const found = spelling === undefined ? [] : project.list(spelling, names).map((name) => path.join(spelling, name));
  return found.filter((file) => project.kindOf(file) === "file");
}

/** Every file that a path may mean if letter case is passed over, as the disk spells it. */
export const filesInAnyCase = perView((project, target) => [
  ...filesIn(project, path.dirname(target), namesFor(target)),
  ...filesIn(project, target, new RegExp(String.raw`^(?:index${PLATFORM}${ENDING}|package\.json)$`, "iu")),
]);

/** Every file that a path may mean. A folder with a package.json has that for its file. */
export function filesAt(project: Project, target: string): string[] {
  const { dir, name, ext } = path.parse(target);
  const hasCaseOfTarget = (file: string): boolean =>
    file.startsWith(path.join(dir, name)) && (file.includes(ext) || !file.toLowerCase().includes(ext.toLowerCase()));
  return filesInAnyCase(project, target).filter((file) => hasCaseOfTarget(file) && !isOddIndex(file, target));
}

function isOddIndex(file: string, target: string): boolean {
  return path.dirname(file) === target && !/^(?:index|package)\./u.test(path.basename(file));
}

/** One of the files that a path may mean. The usual ones are found without listing a folder. */
export const fileAt = perView((project, target): string | undefined => {
  const ext = path.extname(target);
  const sources = (SOURCES[ext] ?? []).map((ending) => target.slice(0, -ext.length) + ending);
  const usual = ext in SOURCES ? [target, ...sources] : USUAL_ENDINGS.map((ending) => target + ending);
  return findAny(usual, (file) => exactKindOf(project, file) === "file") ?? filesAt(project, target)[0];
});

/** Whether a file is none of the repository's: installed, built or ignored. */
export function isUntracked({ root, gitignoreFor }: Project, file: string): boolean {
  const folders = foldersUpFrom(path.dirname(file)).filter((folder) => folder.length > root.length);
  if (holds("..", relativeTo(root, file)) || folders.some((each) => path.basename(each) === "node_modules")) return true;
  return [file, ...folders.map((folder) => folder + path.sep)].some((each) => gitignoreFor(each) !== undefined);
}
