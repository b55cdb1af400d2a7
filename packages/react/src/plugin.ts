import { OptionError, peerPlugin, type PluginLoader, type Plugins, type Project } from "@linted/core";
import { installCommand, peerSource } from "@linted/core/internal";
import type { ESLint } from "eslint";
import { withCompilerImported } from "./upstream/compiler-import.js";
import { asOnePlugin } from "./upstream/hooks-identity.js";

export const HOOKS = "eslint-plugin-react-hooks";
export const REACT = "@eslint-react/eslint-plugin";
export const ACCESSIBILITY = "eslint-plugin-jsx-a11y-x";

export const PEERS = { [HOOKS]: "7", [REACT]: "5", [ACCESSIBILITY]: "0.2" } as const;

/** The first version of the hooks plugin that has the rules of React Compiler under their present names. */
const COMPILER_MAJOR = 7;
const OLDEST_MAJOR = 5;

const hooks = peerPlugin(import.meta.url, HOOKS);
const react = peerPlugin(import.meta.url, REACT);

function loadHooks(project: Project): ESLint.Plugin {
  return asOnePlugin(hooks(project));
}

function loadReact(project: Project): ESLint.Plugin {
  const source = peerSource(import.meta.url, project, REACT) ?? import.meta.url;
  return withCompilerImported(source, REACT, () => react(project));
}

export const plugins: Plugins = {
  "react-hooks": Object.assign(loadHooks, { versionIn: hooks.versionIn }),
  "@eslint-react": Object.assign(loadReact, { versionIn: react.versionIn }),
  "jsx-a11y-x": peerPlugin(import.meta.url, ACCESSIBILITY),
};

/** A canary build calls itself 0.0.0, and is taken for new. */
function isOlderThan(major: number, loader: PluginLoader, project: Project): boolean {
  const version = loader.versionIn?.(project) ?? "0.0.0";
  return !version.startsWith("0.0.0") && Number.parseInt(version, 10) < major;
}

export function hasCompilerRules(project: Project): boolean {
  return !isOlderThan(COMPILER_MAJOR, hooks, project);
}

/** The manifest takes any version, so that a project with an old one can install linted. It is refused only here. */
export function refuseOldPeers(project: Project): void {
  for (const [name, loader] of [[HOOKS, hooks], [REACT, react]] as const) {
    if (!isOlderThan(OLDEST_MAJOR, loader, project)) continue;
    const cause = `${name} ${OLDEST_MAJOR} or later, and ${loader.versionIn?.(project) ?? ""} is installed`;
    throw new OptionError(`the "react" scope needs ${cause}. Run: ${installCommand(project, { [name]: PEERS[name] })}`);
  }
}
