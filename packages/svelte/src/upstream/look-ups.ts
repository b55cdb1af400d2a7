import path from "node:path";
import { foldersUpFrom, type Project } from "@linted/core";
import { memoize, memoizeWeakly } from "@linted/core/internal";

/** What the parser and the plugin read by themselves, beside a file and in each folder above it. */
const LOOKED_UP = ["svelte.config.js", "package.json", "node_modules/@sveltejs/kit/package.json"];

const askerIn = memoizeWeakly(({ read }: Project) =>
  memoize((folder: string) => {
    for (const name of LOOKED_UP) read(path.join(folder, name));
  }),
);

/** Asks the project for the same files, so that the verdict rests on them. */
export function askAsToolsDo(file: string, project: Project): void {
  foldersUpFrom(path.dirname(path.resolve(project.root, file))).forEach(askerIn(project));
}
