import { realpathSync } from "node:fs";
import path from "node:path";
import { Legacy } from "@eslint/eslintrc";
import { packageFolder } from "../project.js";

/** Who stands behind a config. That of a preset is replaced, and the others stay. */
export type Author = "framework" | "plugin" | "preset" | "team";

/** The packages whose presets, plugins and parsers linted brings, or has no need of. */
const COVERED = [
  /^@eslint\/(?:js|json|css)$/u,
  /^(?:typescript-eslint|@typescript-eslint\/(?:eslint-plugin|parser))$/u,
  /^@stylistic\/eslint-plugin(?:-\w+)?$/u,
  /^@html-eslint\/(?:eslint-plugin|parser)$/u,
  /^eslint-plugin-(?:svelte|jest|jsonc|yml|oxlint)$/u,
  /^(?:svelte|jsonc|yaml)-eslint-parser$/u,
];

const FRAMEWORKS = [
  /(?:^|\/)\.nuxt\/|^@nuxt\/eslint/u,
  /^eslint-config-(?:next(?!\/typescript)|expo|turbo)(?:\/|$)/u,
  /^(?:angular-eslint|@react-native\/eslint-config)(?:\/|$)/u,
];

const PLUGIN = /(?:^|\/)eslint-plugin(?:-|$)|^@eslint\/(?:compat|markdown)$/u;

export function isCovered(name: string): boolean {
  return COVERED.some((pattern) => pattern.test(name));
}

export function packageOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/** A workspace's packages are linked, and so lie outside `node_modules`. */
export function isPublished(file: string): boolean {
  return file.split(path.sep).includes("node_modules");
}

/** The module behind a name in the `extends` of an `.eslintrc`. */
export function specifierOf(name: string): string {
  if (name.startsWith(".") || path.isAbsolute(name)) return name;
  if (name.startsWith("eslint:")) return "@eslint/js";
  const plugin = /^plugin:(?<prefix>.+)\//u.exec(name)?.groups?.prefix;
  return Legacy.naming.normalizePackageName(plugin ?? name, plugin === undefined ? "eslint-config" : "eslint-plugin");
}

/** The prefixes are those of the plugins that linted brings. */
export function authorOf(specifier: string, root: string, prefixes: readonly string[]): Author {
  if (FRAMEWORKS.some((pattern) => pattern.test(specifier))) return "framework";
  const name = packageOf(specifier);
  const folder = specifier.startsWith(".") ? undefined : packageFolder(name, root);
  if (folder === undefined || !isPublished(realpathSync(folder))) return "team";
  const prefix = Legacy.naming.getShorthandName(name, "eslint-plugin");
  const isBrought = [prefix, prefix.replace(/^@(?:eslint\/)?/u, "")].some((each) => prefixes.includes(each));
  return PLUGIN.test(name) && !isCovered(name) && !isBrought ? "plugin" : "preset";
}
