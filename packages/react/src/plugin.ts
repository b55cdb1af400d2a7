import { peerPlugin, type Plugins, type Project } from "@linted/core";
import { peerSource } from "@linted/core/internal";
import type { ESLint } from "eslint";
import { withCompilerImported } from "./upstream/compiler-import.js";
import { asOnePlugin } from "./upstream/hooks-identity.js";

export const HOOKS = "eslint-plugin-react-hooks";
export const REACT = "@eslint-react/eslint-plugin";
export const ACCESSIBILITY = "eslint-plugin-jsx-a11y-x";

export const PEERS = { [HOOKS]: "7", [REACT]: "5", [ACCESSIBILITY]: "0.2" } as const;
export const OLDEST_PEERS = { [HOOKS]: "5", [REACT]: "5" } as const;

/** The first version of the hooks plugin that has the rules of React Compiler under their present names. */
const COMPILER_MAJOR = 7;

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
  "react-hooks": loadHooks,
  "@eslint-react": loadReact,
  "jsx-a11y-x": peerPlugin(import.meta.url, ACCESSIBILITY),
};

/** A canary build calls itself 0.0.0. */
export function hasCompilerRules(project: Project): boolean {
  const version = hooks.versionIn?.(project) ?? "0.0.0";
  return version.startsWith("0.0.0") || Number.parseInt(version, 10) >= COMPILER_MAJOR;
}
