import path from "node:path";
import type { ESLint } from "eslint";
import { memoizeWeakly } from "../memoize.js";
import { OptionError } from "../options/checks.js";
import { addCommandIn } from "../project/package-manager.js";
import type { Project } from "../project/project.js";
import { compareVersions } from "../versions.js";
import { lazyPlugin, type PluginLoader, resolveFrom } from "./plugin.js";

export interface OptionalPeer {
  readonly name: string;
  /** The major version to install. */
  readonly major: number;
  /** The option that needs it, as a message names it. */
  readonly wantedBy: string;
}

/** By the name of each package, the version to install. */
export type Peers = Readonly<Record<string, string>>;

type Needs = Partial<Record<"oldestPeers" | "peers", Peers>>;

/** A file from which a package resolves. The project's own copy comes first. */
export function peerSource(importer: string, { root }: Pick<Project, "root">, name: string): string | undefined {
  return [path.join(root, "package.json"), importer].find((source) => resolveFrom(source, name) !== undefined);
}

export function installCommand({ root }: Pick<Project, "root">, peers: Peers): string {
  return [addCommandIn(root), ...Object.entries(peers).map(([name, version]) => `${name}@${version}`)].join(" ");
}

export function missingPeers(importer: string, project: Pick<Project, "root">, peers: Peers): Peers {
  return Object.fromEntries(
    Object.entries(peers).filter(([name]) => peerSource(importer, project, name) === undefined),
  );
}

/** Refuses the config at once if a package is missing, with the command to run. */
export function requirePeers(importer: string, project: Project, peers: Peers, wantedBy: string): void {
  const missing = missingPeers(importer, project, peers);
  const names = Object.keys(missing);
  if (names.length === 0) return;
  const cause = `${new Intl.ListFormat("en").format(names)}, which ${names.length === 1 ? "is" : "are"} not installed`;
  throw new OptionError(`${wantedBy} needs ${cause}. Run: ${installCommand(project, missing)}`);
}

/**
 * A manifest that takes any version of a peer lets a project with an old one install linted. The version is refused
 * only here, once an option needs the peer. A canary build calls itself 0.0.0, and is taken for new.
 */
export function refuseOldPeers(importer: string, project: Project, needs: Needs, wantedBy: string): void {
  const { peers = {}, oldestPeers = peers } = needs;
  for (const [name, oldest] of Object.entries(oldestPeers)) {
    const version = peerPlugin(importer, name).versionIn?.(project) ?? oldest;
    if (version.startsWith("0.0.0") || compareVersions(version, oldest) >= 0) continue;
    const cause = `${wantedBy} needs ${name} ${oldest} or later, and ${version} is installed`;
    throw new OptionError(`${cause}. Run: ${installCommand(project, peers)}`);
  }
}

/** A plugin that the user installs for an option. */
export function optionalPlugin(
  importer: string,
  project: Project,
  { name, major, wantedBy }: OptionalPeer,
): PluginLoader {
  const peers = { [name]: String(major) };
  requirePeers(importer, project, peers, wantedBy);
  refuseOldPeers(importer, project, { peers }, wantedBy);
  return peerPlugin(importer, name);
}

/** A plugin among a scope's `peers`. */
export function peerPlugin(importer: string, name: string): PluginLoader {
  const loaderIn = memoizeWeakly((project: Project) =>
    lazyPlugin(peerSource(importer, project, name) ?? importer, name),
  );
  const load = (project: Project): ESLint.Plugin => loaderIn(project)(project);
  return Object.assign(load, { versionIn: (project: Project) => loaderIn(project).versionIn?.(project) });
}
