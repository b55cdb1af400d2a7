import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { OptionError } from "../options/checks.js";

export const CONFIG_FILE_NAMES: readonly string[] = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(extension => `eslint.config.${extension}`);

export interface Root {
  readonly root: string;
  /** Set where ESLint would start globs from another folder. It is no default, since `extends` refuses it. */
  readonly basePath?: string;
}

/** The files whose code is running, from the one that called `callee` outwards. */
export function callersOf(callee: (...parameters: never[]) => unknown): string[] {
  const original = { prepareStackTrace: Reflect.get(Error, "prepareStackTrace") as unknown, stackTraceLimit: Error.stackTraceLimit };
  const trace: { stack?: NodeJS.CallSite[] } = {};
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: NodeJS.CallSite[]) => sites, stackTraceLimit: 50 });
  Error.captureStackTrace(trace, callee);
  const sites = trace.stack ?? [];
  Object.assign(Error, original);
  return sites
    .map(site => site.getFileName() ?? "")
    .map(name => (name.startsWith("file:") ? fileURLToPath(name) : name))
    .filter(name => path.isAbsolute(name));
}

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

function configFolderAbove(start: string): string | undefined {
  return foldersUpFrom(start).find(folder => CONFIG_FILE_NAMES.some(name => existsSync(path.join(folder, name))));
}

function configFlag(): string | undefined {
  const { config } = parseArgs({ options: { config: { type: "string", short: "c" } }, strict: false }).values;
  return typeof config === "string" ? path.resolve(config) : undefined;
}

/** The folder of the config file, and the folder from which ESLint starts that file's globs, if it is known. */
function locateConfig(callers: readonly string[]): { folder: string; eslintBase?: string } {
  const flagged = configFlag();
  if (flagged !== undefined && callers.includes(flagged)) return { folder: path.dirname(flagged), eslintBase: process.cwd() };

  const configFile = callers.findLast(file => CONFIG_FILE_NAMES.includes(path.basename(file)));
  if (configFile !== undefined) return { folder: path.dirname(configFile), eslintBase: path.dirname(configFile) };

  // A module that the config imports is running, and the config is not on the stack yet.
  const callerFolder = path.dirname(callers[0] ?? path.resolve("config"));
  const folder = configFolderAbove(process.cwd()) ?? configFolderAbove(callerFolder);
  return { folder: folder ?? callerFolder, eslintBase: folder };
}

export function findRoot(option: string | undefined, callers: readonly string[]): Root {
  const { folder, eslintBase } = locateConfig(callers);
  const root = path.resolve(folder, option ?? ".");
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    throw new OptionError(`"root" must be a folder, and ${root} is not one. Give a path from the config file, or leave it out.`);
  }
  const isElsewhere = eslintBase === undefined ? option !== undefined : eslintBase !== root;
  return isElsewhere ? { root, basePath: root } : { root };
}
