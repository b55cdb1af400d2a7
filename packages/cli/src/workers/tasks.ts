// A job as plain data, which can be sent to a worker, and the way back.
import type { FactoryOptions, Product } from "@linted/core/internal";
import type { Linter } from "eslint";
import { exactly, pathsBehind } from "../config/exact-files.js";
import type { Fixing, Job, Work } from "../job/job.js";
import type { Setup } from "../selection/setup.js";

type PlainConfig = Omit<Linter.Config, "files"> & { readonly paths?: ReadonlySet<string> };

interface PlainSource {
  readonly path: string;
  readonly text?: string;
  readonly held: ReadonlySet<string>;
  readonly skipped?: ReadonlySet<string>;
}

export interface Task extends Pick<Job, "allowsInlineConfig" | "debugs" | "runsWarnings"> {
  readonly work: Work;
  readonly setup: Omit<Setup, "options">;
  readonly options: Omit<Setup["options"], "overrideConfig">;
  readonly configs: readonly PlainConfig[];
  /** The module whose default export makes the config that stands in for a file. */
  readonly factoryUrl?: string;
  readonly fixing: Omit<Fixing, "heldIn">;
  readonly sources: readonly PlainSource[];
}

function plainConfig({ files, ...config }: Linter.Config): PlainConfig {
  return { ...config, paths: pathsBehind(files?.[0]) };
}

/** Nothing, where a worker could not make the job's config. */
export function taskOf(work: Work, job: Job, { factoryUrl }: Product): Task | undefined {
  const { sources, skippedIn, allowsInlineConfig, debugs, runsWarnings } = job;
  const {
    options: { overrideConfig, ...options },
    ...setup
  } = job.setup;
  const { heldIn, ...fixing } = job.fixing;
  if (setup.configFile === undefined && (!setup.standIn || factoryUrl === undefined)) return undefined;
  return {
    work,
    setup,
    options,
    configs: overrideConfig.filter(({ name }) => !name?.startsWith("linted/")).map(plainConfig),
    factoryUrl,
    fixing,
    allowsInlineConfig,
    debugs,
    runsWarnings,
    sources: sources.map(({ path, text }) => ({ path, text, held: heldIn(path), skipped: skippedIn?.(path) })),
  };
}

const standIns = new Map<string, Linter.Config[]>();

async function standInFor({ setup: { standIn }, factoryUrl }: Task): Promise<Linter.Config[]> {
  if (!standIn || factoryUrl === undefined) return [];
  const { default: factory } = (await import(factoryUrl)) as { default: (options: FactoryOptions) => Linter.Config[] };
  const key = JSON.stringify(standIn);
  const configs = standIns.get(key) ?? factory(standIn);
  standIns.set(key, configs);
  return configs;
}

export async function jobOf(task: Task): Promise<Job> {
  const { setup, options, configs, fixing, sources } = task;
  const added = configs.map(({ paths, ...config }) => (paths ? { ...config, files: [exactly(paths)] } : config));
  const byPath = new Map(sources.map((source) => [source.path, source]));
  return {
    ...task,
    setup: { ...setup, options: { ...options, overrideConfig: [...(await standInFor(task)), ...added] } },
    fixing: { ...fixing, heldIn: (file) => byPath.get(file)?.held ?? new Set() },
    skippedIn: (file) => byPath.get(file)?.skipped ?? new Set(),
    onLinted: () => undefined,
  };
}
