import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { OptionError } from "../options/checks.js";
import { realPathOf } from "./disk.js";
import { CONFIG_FILE_NAMES, foldersUpFrom, hasConfigFile, isWithin, topAbove } from "./folders.js";

export interface Root {
  readonly root: string;
  /** Set where ESLint's globs start outside the root. It is no default, since `extends` refuses it. */
  readonly basePath?: string;
  /** The folder from which ESLint starts the config's globs, if it is known. */
  readonly eslintBase?: string;
  /** Whether the call is in a module that any number of config files may import. */
  readonly isShared: boolean;
}

interface Location extends Pick<Root, "eslintBase" | "isShared"> {
  readonly folder: string;
}

/** The flags of both commands whose value is a path, but none to lint. */
const PATH_FLAGS = {
  "cache-file": { type: "string" },
  "cache-location": { type: "string" },
  config: { type: "string", short: "c" },
  format: { type: "string", short: "f" },
  "ignore-pattern": { type: "string" },
  "output-file": { type: "string", short: "o" },
  "suppressions-location": { type: "string" },
} as const;

function commandLine(): { flagged?: string; named: string[] } {
  const {
    values: { config },
    positionals,
  } = parseArgs({ options: PATH_FLAGS, strict: false });
  // A glob stands for the folder in which it starts.
  const existing = positionals.flatMap((word) => foldersUpFrom(path.resolve(word)).find(existsSync) ?? []);
  return {
    flagged: typeof config === "string" ? realPathOf(path.resolve(config)) : undefined,
    named: existing.map((target) => realPathOf(target) ?? target),
  };
}

function configFolderAbove(start: string): string | undefined {
  return foldersUpFrom(start).find(hasConfigFile);
}

/** A config file that imports one above it only passes that one on. */
function configFileAmong(callers: readonly string[]): string | undefined {
  const configFiles = callers
    .filter((file) => CONFIG_FILE_NAMES.includes(path.basename(file)))
    .filter((file) => !file.split(path.sep).includes("node_modules") || isWithin(path.dirname(file), process.cwd()));
  const loaded = configFiles.at(-1) ?? "";
  return configFiles.find((file) => isWithin(path.dirname(file), loaded));
}

/** A module that a config imports runs before the config is on the stack, so the paths to lint have to tell. */
function importingFolder(caller: string, named: readonly string[]): string | undefined {
  const holdsAll = (folder: string): boolean => named.every((target) => isWithin(folder, target));
  const own = configFolderAbove(process.cwd());
  if (own !== undefined && holdsAll(own)) return own;
  const common = foldersUpFrom(named[0] ?? process.cwd()).find(holdsAll) ?? process.cwd();
  const top = topAbove(common);
  const isProject = isWithin(top, caller) && existsSync(path.join(top, "package.json"));
  return configFolderAbove(common) ?? (isProject ? top : own);
}

function locateConfig(callers: readonly string[], hasRootOption: boolean): Location {
  const { flagged, named } = commandLine();
  if (flagged !== undefined && callers.includes(flagged)) {
    return { folder: path.dirname(flagged), eslintBase: process.cwd(), isShared: false };
  }

  const configFile = configFileAmong(callers);
  if (configFile !== undefined) {
    return { folder: path.dirname(configFile), eslintBase: path.dirname(configFile), isShared: false };
  }

  const caller = callers[0] ?? path.resolve("config");
  const importing = hasRootOption ? configFolderAbove(process.cwd()) : importingFolder(caller, named);
  const folder = importing ?? configFolderAbove(path.dirname(caller));
  const eslintBase = flagged === undefined || hasRootOption ? folder : process.cwd();
  return { folder: folder ?? path.dirname(caller), eslintBase, isShared: !hasRootOption };
}

export function findRoot(option: string | undefined, callers: readonly string[]): Root {
  const { folder, eslintBase, isShared } = locateConfig(callers, option !== undefined);
  const root = path.resolve(folder, option ?? ".");
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    throw new OptionError(
      `"root" must be a folder, and ${root} is not one. Give a path from the config file, or leave it out.`,
    );
  }
  const startsOutside = eslintBase === undefined ? option !== undefined : !isWithin(root, eslintBase);
  return { root, eslintBase, isShared, ...(startsOutside && !isShared && { basePath: root }) };
}
