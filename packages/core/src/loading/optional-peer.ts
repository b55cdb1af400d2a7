import path from "node:path";
import { OptionError } from "../options/checks.js";
import type { Project } from "../project/project.js";
import type { PluginLoader } from "../scope.js";
import { lazyPlugin, resolveFrom } from "./plugin.js";

const INSTALL_COMMANDS = [
  { lockfile: "pnpm-lock.yaml", command: "pnpm add -D" },
  { lockfile: "yarn.lock", command: "yarn add -D" },
  { lockfile: "bun.lock", command: "bun add -d" },
];

export interface OptionalPeer {
  readonly name: string;
  /** The major version to install. */
  readonly major: number;
  /** The option that needs it, as a message names it. */
  readonly wantedBy: string;
}

/** A plugin that the user installs. If it is missing, the config is refused at once, with the command to run. */
export function optionalPlugin(importer: string, project: Project, { name, major, wantedBy }: OptionalPeer): PluginLoader {
  const source = [path.join(project.root, "package.json"), importer].find(candidate => resolveFrom(candidate, name) !== undefined);
  if (source !== undefined) return lazyPlugin(source, name);
  const command = INSTALL_COMMANDS.find(({ lockfile }) => project.files.includes(lockfile))?.command ?? "npm install -D";
  throw new OptionError(`${wantedBy} needs ${name}, which is not installed. Run: ${command} ${name}@${major}`);
}
