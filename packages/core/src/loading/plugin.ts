import { createRequire } from "node:module";
import path from "node:path";
import type { ESLint } from "eslint";
import { readText } from "../project/disk.js";
import { foldersUpFrom } from "../project/folders.js";
import { loadUnnoticed } from "../project/plugin-copies.js";
import type { Project } from "../project/project.js";

/** Called when a file first needs the plugin. */
export interface PluginLoader {
  (project: Project): ESLint.Plugin;
  /** Tells which version it would load. */
  readonly versionIn?: (project: Project) => string | undefined;
}

const borrowed = new WeakSet<ESLint.Plugin>();
const loaded = new Map<string, ESLint.Plugin>();

/** Whether a plugin is another config's copy, which may be older or newer than ours. */
export function isBorrowed(plugin: ESLint.Plugin): boolean {
  return borrowed.has(plugin);
}

/** `require` can load an ES module, but does not find one that is exported to `import` alone. */
function resolveEntry(importer: string, name: string): string {
  const require = createRequire(importer);
  try {
    return require.resolve(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_PACKAGE_PATH_NOT_EXPORTED") throw error;
    const folder = path.dirname(require.resolve(`${name}/package.json`));
    return require.resolve(folder + path.sep);
  }
}

export function resolveFrom(importer: string | undefined, name: string): string | undefined {
  try {
    return importer === undefined ? undefined : resolveEntry(importer, name);
  } catch {
    return undefined;
  }
}

/** The very object that `import` gives to other configs. */
function load(importer: string, entry: string): ESLint.Plugin {
  const module = loadUnnoticed(() => createRequire(importer)(entry) as ESLint.Plugin & { default?: ESLint.Plugin });
  return Symbol.toStringTag in module && module.default ? module.default : module;
}

/** Not every package exports its `package.json`. */
function versionAround(entry: string): string | undefined {
  for (const folder of foldersUpFrom(path.dirname(entry))) {
    const { version } = JSON.parse(readText(path.join(folder, "package.json")) ?? "{}") as { version?: string };
    if (version !== undefined) return version;
  }
  return undefined;
}

/**
 * Loads a plugin that `importer` depends on. ESLint allows one plugin of a name, so a copy that another config uses
 * comes first.
 */
export function lazyPlugin(importer: string, name: string): PluginLoader {
  const ownEntry = (): string => resolveEntry(importer, name);
  const entryIn = (project: Project): string => resolveFrom(project.pluginsInUse.get(name), name) ?? ownEntry();
  function loadIn(project: Project): ESLint.Plugin {
    const entry = entryIn(project);
    const plugin = loaded.get(entry) ?? load(importer, entry);
    loaded.set(entry, plugin);
    if (entry !== ownEntry()) borrowed.add(plugin);
    return plugin;
  }
  return Object.assign(loadIn, { versionIn: (project: Project) => versionAround(entryIn(project)) });
}
