import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { CONFIG_FILE_NAMES, foldersUpFrom, type Plan } from "@linted/core";
import { configFilesIn, Failure, isWithin, nearestPlan, shown } from "@linted/core/command";
import { statOf } from "@linted/core/disk";
import type { FactoryOptions, Product } from "@linted/core/internal";
import { ESLint, type Linter } from "eslint";
import type { ConfigChoice } from "../call/lint-call.js";
import { preferringOutline } from "../config/outline.js";

/** How ESLint is set up for one project. */
export interface Setup {
  /** Where the config's globs start. */
  readonly root: string;
  /** Left out where the project has none, and `linted()` stands in. */
  readonly configFile?: string;
  /** The options of that `linted()`. */
  readonly standIn?: FactoryOptions;
  /** The folders below a project without a config that have one of their own. */
  readonly configuredFolders: readonly string[];
  readonly options: ESLint.Options & { readonly cwd: string; readonly overrideConfig: Linter.Config[] };
}

/** Gives the setup for the files of a folder. Folders of one project get the same object. */
export type SetupFinder = (folder: string) => Setup;

export function isFolder(target: string): boolean {
  return statOf(target)?.isDirectory() ?? false;
}

export function isFile(target: string): boolean {
  return statOf(target)?.isFile() ?? false;
}

/** The folder in which ESLint starts to look for a path or a glob. */
export function folderOf(pattern: string): string {
  return foldersUpFrom(pattern).find(isFolder) ?? pattern;
}

export function configFileAbove(start: string): string | undefined {
  return foldersUpFrom(start)
    .flatMap((folder) => CONFIG_FILE_NAMES.map((name) => path.join(folder, name)))
    .find((file) => existsSync(file));
}

/** The nearest package or repository. A stray one in a home or temporary folder is no project. */
export function projectAbove(start: string): string {
  return (
    foldersUpFrom(start)
      .filter((folder) => folder !== os.homedir() && folder !== os.tmpdir())
      .find((folder) => ["package.json", ".git"].some((marker) => existsSync(path.join(folder, marker)))) ?? start
  );
}

function flaggedSetup(configFile: string, root: string): Setup {
  if (/^\.eslintrc|\.(?:json|ya?ml)$/u.test(path.basename(configFile))) {
    throw new Failure(
      `${shown(configFile)} is a legacy config, which ESLint no longer reads. Run "linted init", and leave out --config.`,
    );
  }
  if (!isFile(configFile)) {
    throw new Failure(`There is no config file at ${shown(configFile)}. Mend the path after --config.`);
  }
  const options = { cwd: root, overrideConfigFile: configFile, overrideConfig: [] };
  return { root, configFile, configuredFolders: [], options };
}

function configuredSetup(configFile: string, cwd: string): Setup {
  return { root: path.dirname(configFile), configFile, configuredFolders: [], options: { cwd, overrideConfig: [] } };
}

/** The setup that runs a plan's configs, and no file's. */
export function setupOf({ project: { root }, configs }: Plan): Setup {
  return { root, configuredFolders: [], options: { cwd: root, overrideConfigFile: true, overrideConfig: configs } };
}

function defaultSetup(root: string, { factory }: Product, { looksForConfig, edition }: ConfigChoice): Setup {
  const standIn = { root, edition };
  const overrideConfig = factory(standIn);
  const plan = looksForConfig ? nearestPlan(root) : undefined;
  const configuredFolders = plan ? configFilesIn(plan).map((file) => path.dirname(file)) : [];
  return { root, standIn, configuredFolders, options: { cwd: root, overrideConfigFile: true, overrideConfig } };
}

/** The folder of the config that a run in the working directory uses, or of the project if there is none. */
export function ownRootOf({ cwd, looksForConfig }: ConfigChoice): string {
  const configFile = looksForConfig ? configFileAbove(cwd) : undefined;
  return configFile === undefined ? projectAbove(cwd) : path.dirname(configFile);
}

export function setupFinder(product: Product, choice: ConfigChoice): SetupFinder {
  const { cwd, configFile: flag, looksForConfig } = choice;
  const setups = new Map<string, Setup>();
  function once(key: string, make: () => Setup): Setup {
    const setup = setups.get(key) ?? make();
    setups.set(key, setup);
    return setup;
  }

  const ownConfig = looksForConfig ? configFileAbove(cwd) : undefined;
  const ownRoot = ownRootOf(choice);
  const inUse = flag ?? ownConfig;
  if (choice.edition !== undefined && inUse !== undefined) {
    const cure = `Give linted() the option "edition: ${choice.edition}" there, or add --no-config-lookup.`;
    throw new Failure(
      `--edition is for a run with no config file, and this one has ${shown(path.resolve(cwd, inUse))}. ${cure}`,
    );
  }
  return (folder) => {
    if (flag !== undefined) {
      // ESLint starts the globs at the working directory, and lints nothing outside that.
      const flagged = path.resolve(cwd, flag);
      const base = [cwd, path.dirname(flagged)].find((start) => isWithin(start, folder)) ?? cwd;
      return once(base, () => flaggedSetup(flagged, base));
    }
    const isOwn = isWithin(ownRoot, folder);
    // From here on ESLint does the lookup, by the rules of its version.
    if (isOwn && ownConfig !== undefined) return once(ownConfig, () => configuredSetup(ownConfig, cwd));
    const configFile = looksForConfig ? configFileAbove(folder) : undefined;
    if (configFile !== undefined) return once(configFile, () => configuredSetup(configFile, path.dirname(configFile)));
    const root = isOwn ? ownRoot : projectAbove(folder);
    return once(root, () => defaultSetup(root, product, choice));
  };
}

/** The setup with more configs after the project's own. */
export function withConfigs(
  setup: Setup,
  configs: readonly Linter.Config[],
  more: Omit<ESLint.Options, "cwd"> = {},
): Setup {
  return {
    ...setup,
    options: { ...setup.options, ...more, overrideConfig: [...setup.options.overrideConfig, ...configs] },
  };
}

export function createESLint(setup: Setup, configs: readonly Linter.Config[] = [], more: ESLint.Options = {}): ESLint {
  return new ESLint(withConfigs(setup, configs, more).options);
}

/** Asks an ESLint about configs and ignores, for which it need load no rule. */
export async function inquire<Value>(setup: Setup, work: (eslint: ESLint) => Promise<Value>): Promise<Value> {
  return preferringOutline(async () => work(createESLint(setup)));
}
