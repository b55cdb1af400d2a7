import path from "node:path";
import type { Edition, Plan } from "@linted/core";
import { asGlob, asOptions, collectedPlans, counted, isWithin, keyFor, nearestPlan } from "@linted/core/command";
import { EDITIONS, extensionsIn, groupBy } from "@linted/core/internal";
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

function typeOf(file: string): string {
  return path.extname(file) || path.basename(file);
}

/** The edition in which a scope that is on would take the file. Globs of the user's own may still leave it out. */
function editionFor(file: string, { stacks, settings }: Plan): Edition | undefined {
  const open = stacks.filter(({ own }) => own.files === undefined && own.within === undefined);
  const takes = (edition: Edition): boolean =>
    open.some(({ scope }) => extensionsIn(edition, scope).includes(path.extname(file).slice(1)));
  return takes(settings.edition) ? undefined : EDITIONS.find(takes);
}

/** The option that would have a file linted, as in "vue: true". */
function optionFor(file: string): string | undefined {
  const plan = nearestPlan(file);
  if (!plan) return undefined;
  const [key, edition] = [keyFor(file, plan), editionFor(file, plan)];
  return key === undefined ? edition && `edition: ${edition}` : asOptions([key]);
}

/** One line on the files, with the options that would have them linted, and the types for which that is true. */
export function unlintedNote(files: readonly string[]): string {
  const types = [...groupBy(files, typeOf)]
    .sort(([, one], [, other]) => other.length - one.length)
    .map(([type, own]) => ({ type, count: own.length, options: own.map(optionFor) }));
  const note = `Not linted: ${types.map(({ type, count }) => counted(count, `${type} file`)).join(", ")}.`;
  const curable = types.filter(({ options }) => !options.includes(undefined));
  if (curable.length === 0) return note;
  const which = curable.length === types.length ? "them" : `the ${curable.map(({ type }) => type).join(", ")} files`;
  const options = new Set(curable.flatMap((each) => each.options));
  return `${note} To add ${which}: linted({ ${[...options].join(", ")} })`;
}
