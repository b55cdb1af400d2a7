import Module, { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { foldersUsing, type Project } from "@linted/core";
import { createResolveHook } from "./resolve-hook.js";

interface Installation {
  /** The path of its `package.json`. */
  readonly manifest: string;
  readonly version: string;
}

const found = new WeakMap<Project, boolean>();
let isProvided = false;

function installationSeenFrom(file: string): Installation | undefined {
  try {
    const require = createRequire(file);
    const manifest = require.resolve("svelte/package.json");
    return { manifest, version: (require(manifest) as { version: string }).version };
  } catch {
    return undefined;
  }
}

/** A process can load one compiler, and a newer one reads the components of an older one. */
function newestIn(project: Project): Installation | undefined {
  return ["", ...foldersUsing(project, "svelte"), ...foldersUsing(project, "@sveltejs/kit")]
    .flatMap(folder => installationSeenFrom(path.join(project.root, folder, "package.json")) ?? [])
    .toSorted((left, right) => right.version.localeCompare(left.version, "en", { numeric: true }))[0];
}

function redirectTo({ manifest }: Installation): void {
  const owner = pathToFileURL(manifest).href;
  const { registerHooks } = Module as { registerHooks?: (hooks: { resolve: unknown }) => void };
  if (registerHooks) registerHooks({ resolve: createResolveHook(() => owner) });
  else Module.register("./resolve-hook.js", import.meta.url, { data: owner });
}

function provide(project: Project): boolean {
  const own = newestIn(project);
  const parsers = installationSeenFrom(createRequire(fileURLToPath(import.meta.url)).resolve("svelte-eslint-parser"));
  if (own && own.version !== parsers?.version) redirectTo(own);
  return (own ?? parsers) !== undefined;
}

/**
 * Whether the parser and the plugin can be loaded. Both import `svelte/compiler` from where they are installed,
 * which may be out of sight of the project's copy, so they are pointed at that copy first.
 */
export function provideSvelte(project: Project): boolean {
  if (!found.has(project)) found.set(project, isProvided ||= provide(project));
  return found.get(project) ?? false;
}
