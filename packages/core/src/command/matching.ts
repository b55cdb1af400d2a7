import path from "node:path";
import type { Linter } from "eslint";
import { type FileSet, toMatcher } from "../globs/file-set.js";

type Matcher = Pick<Linter.Config, "basePath" | "files" | "ignores">;

/** ESLint takes a function wherever it takes a glob, though its types say otherwise. */
export function asGlob(test: (absolutePath: string) => boolean): string {
  return test as unknown as string;
}

/** Asks ESLint itself, so that no second reading of globs can disagree with it. */
async function settingsOf(
  file: string,
  base: string,
  configs: readonly Linter.Config[],
): Promise<Linter.Config["settings"]> {
  const placed = configs.map((config) => ({ ...config, basePath: path.resolve(base, config.basePath ?? ".") }));
  const overrideConfig = [{ ignores: ["!**/node_modules/"] }, { files: [asGlob(() => true)], settings: {} }, ...placed];
  // A bad call is answered before ESLint loads.
  const { ESLint } = await import("eslint");
  const eslint = new ESLint({ cwd: path.parse(file).root, overrideConfigFile: true, overrideConfig });
  return ((await eslint.calculateConfigForFile(file)) as Linter.Config | undefined)?.settings;
}

/** The items whose `files` and `ignores` take in the file. */
export async function thoseMatching<Item extends Matcher>(
  file: string,
  base: string,
  items: readonly Item[],
): Promise<Item[]> {
  const probes = items.map(({ basePath, files, ignores }, index) => ({
    basePath,
    ...(files && { files }),
    ...(ignores && { ignores }),
    settings: { [index]: true },
  }));
  const settings = (await settingsOf(file, base, probes)) ?? {};
  return items.filter((_, index) => index in settings);
}

/** The sets that hold the file. */
export async function setsHolding(file: string, root: string, sets: readonly FileSet[]): Promise<Set<FileSet>> {
  const matchers = sets.filter((set) => set.length > 0).map((set) => ({ set, ...toMatcher(set) }));
  return new Set((await thoseMatching(file, root, matchers)).map(({ set }) => set));
}

export async function isIgnoredBy(file: string, base: string, ignores: readonly Matcher[]): Promise<boolean> {
  return (await settingsOf(file, base, ignores)) === undefined;
}
