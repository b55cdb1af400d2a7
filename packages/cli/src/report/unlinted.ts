import path from "node:path";
import type { Plan } from "@linted/core";
import { asGlob, asOptions, collectedPlans, counted, isWithin, keyFor, nearestPlan } from "@linted/core/command";
import { groupBy } from "@linted/core/internal";
import { inquire, type Setup, withConfigs } from "../selection/setup.js";
import { coveredFolders, type Report } from "./report.js";

/** The types of source file that a reader may take for linted. */
const SOURCE_TYPES = new Set([
  ...["vue", "astro", "marko", "riot", "gjs", "gts", "mdx", "coffee"],
  ...["scss", "sass", "less", "styl"],
  ...["graphql", "gql"],
]);

/** Files that no config takes in, unlike those that one ignores. */
async function unclaimed(files: readonly string[], setup: Setup): Promise<string[]> {
  return inquire(withConfigs(setup, [{ files: [asGlob(() => true)] }]), async (eslint) => {
    const areIgnored = await Promise.all(files.map(async (file) => eslint.isPathIgnored(file)));
    return files.filter((_, index) => !areIgnored[index]);
  });
}

function sourcesIn(plan: Plan): string[] {
  const { root, files } = plan.project;
  const isSource = (file: string): boolean =>
    SOURCE_TYPES.has(path.extname(file).slice(1)) || keyFor(file, plan) !== undefined;
  return files.filter(isSource).map((file) => path.join(root, file));
}

/** The source files in the folders of the run that nothing linted. */
export async function unlintedSources(report: Report): Promise<string[]> {
  const folders = coveredFolders(report);
  const setup = report.batches[0]?.setup;
  const linted = new Set(report.all.map(({ filePath }) => filePath));
  const sources = collectedPlans()
    .flatMap(sourcesIn)
    .filter((file) => !linted.has(file) && folders.some((folder) => isWithin(folder, file)));
  return setup && sources.length > 0 ? unclaimed([...new Set(sources)], setup) : [];
}

/** As in "21 .vue files, 1 .scss file". */
function countedByType(files: readonly string[]): string {
  return [...groupBy(files, (file) => path.extname(file) || path.basename(file))]
    .sort(([, one], [, other]) => other.length - one.length)
    .map(([type, own]) => counted(own.length, `${type} file`))
    .join(", ");
}

/** One line on the files, with the keys that would have them linted. */
export function unlintedNote(files: readonly string[]): string {
  const keys = new Set(
    files.flatMap((file) => {
      const plan = nearestPlan(file);
      return (plan && keyFor(file, plan)) ?? [];
    }),
  );
  const cure = keys.size > 0 ? ` To add them: linted({ ${asOptions([...keys])} })` : "";
  return `Not linted: ${countedByType(files)}.${cure}`;
}
