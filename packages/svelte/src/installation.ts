import { createRequire } from "node:module";
import path from "node:path";
import { foldersUsing, type Project } from "@linted/core";
import { mirrorBeside } from "./mirror.js";

interface Installation {
  readonly folder: string;
  readonly version: string;
}

const searched = new WeakSet<Project>();
let importer: string | undefined;

function installationSeenFrom(file: string): Installation | undefined {
  try {
    const require = createRequire(file);
    const manifest = require.resolve("svelte/package.json");
    return { folder: path.dirname(manifest), version: (require(manifest) as { version: string }).version };
  } catch {
    return undefined;
  }
}

/** A process gets one compiler: the newest, since it reads the components of older ones too. */
function findImporter(project: Project): string | undefined {
  const visible = installationSeenFrom(createRequire(import.meta.url).resolve("svelte-eslint-parser"));
  const own = ["", ...foldersUsing(project, "svelte"), ...foldersUsing(project, "@sveltejs/kit")]
    .map(folder => installationSeenFrom(path.join(project.root, folder, "package.json")));
  const [newest] = [visible, ...own]
    .filter(installation => installation !== undefined)
    .toSorted((left, right) => right.version.localeCompare(left.version, "en", { numeric: true }));
  return newest && (newest === visible ? import.meta.url : mirrorBeside(newest.folder));
}

/**
 * Where to load the parser and the plugin from, or nothing if Svelte is not installed.
 * Both import `svelte/compiler`, and may be installed out of sight of the project's copy.
 */
export function toolsImporter(project: Project): string | undefined {
  if (!searched.has(project)) importer ??= findImporter(project);
  searched.add(project);
  return importer;
}
