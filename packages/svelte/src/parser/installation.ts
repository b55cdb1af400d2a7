import { createRequire } from "node:module";
import path from "node:path";
import { foldersUsing, type Project } from "@linted/core";
import { compareVersions } from "@linted/core/internal";
import { mirrorBeside } from "../upstream/mirror.js";

interface Installation {
  readonly folder: string;
  readonly version: string;
}

const searched = new WeakSet<Project>();
let chosen: Installation | undefined;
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

function seenByParser(): Installation | undefined {
  return installationSeenFrom(createRequire(import.meta.url).resolve("svelte-eslint-parser"));
}

/** A process gets one compiler: the newest, since it reads the components of older ones too. */
function findNewest(project: Project): Installation | undefined {
  const own = ["", ...foldersUsing(project, "svelte"), ...foldersUsing(project, "@sveltejs/kit")].map((folder) =>
    installationSeenFrom(path.join(project.root, folder, "package.json")),
  );
  const [newest] = [seenByParser(), ...own]
    .filter((installation) => installation !== undefined)
    .toSorted((left, right) => compareVersions(right.version, left.version));
  return newest;
}

function installationFor(project: Project): Installation | undefined {
  if (!searched.has(project)) chosen ??= findNewest(project);
  searched.add(project);
  return chosen;
}

/** The version of the compiler that components are read with. It loads none. */
export function versionAtHand(project: Project): string | undefined {
  return installationFor(project)?.version;
}

/**
 * Where to load the parser and the plugin from, or nothing if Svelte is not installed.
 * Both import `svelte/compiler`, and may be installed out of sight of the project's copy.
 */
export function toolsImporter(project: Project): string | undefined {
  const folder = installationFor(project)?.folder;
  if (folder !== undefined) importer ??= folder === seenByParser()?.folder ? import.meta.url : mirrorBeside(folder);
  return importer;
}
