import path from "node:path";
import { isRecord } from "@linted/core/internal";
import type { Options } from "../oxfmt.js";
import type { ConfigFile, Values } from "./config-files.js";

const WIDEST_LINE = 320;

/** Both tools have these, with one meaning. */
const SHARED = new Set([
  "arrowParens",
  "bracketSameLine",
  "bracketSpacing",
  "embeddedLanguageFormatting",
  "experimentalOperatorPosition",
  "htmlWhitespaceSensitivity",
  "insertFinalNewline",
  "jsxSingleQuote",
  "objectWrap",
  "printWidth",
  "proseWrap",
  "quoteProps",
  "semi",
  "singleAttributePerLine",
  "singleQuote",
  "tabWidth",
  "trailingComma",
  "useTabs",
  "vueIndentScriptAndStyle",
]);

/** These are heeded elsewhere, or say nothing of the layout. */
const NO_OPTIONS = new Set([
  "$schema",
  "associations",
  "checkIgnorePragma",
  "endOfLine",
  "ignorePatterns",
  "overrides",
  "parser",
  "pluginSearchDirs",
  "plugins",
  "requirePragma",
]);

/**
 * For each of oxfmt's groups of options, the Prettier plugin that it stands for. That one's options start with the
 * prefix.
 */
const GROUPS = {
  astro: {
    plugin: "prettier-plugin-astro",
    prefix: "astro",
    keys: ["allowShorthand", "skipFrontmatter", "compressHTML"],
  },
  svelte: {
    plugin: "prettier-plugin-svelte",
    prefix: "svelte",
    keys: ["allowShorthand", "indentScriptAndStyle", "sortOrder"],
  },
  sortTailwindcss: {
    plugin: "prettier-plugin-tailwindcss",
    prefix: "tailwind",
    keys: ["attributes", "config", "functions", "preserveDuplicates", "preserveWhitespace", "stylesheet"],
  },
};

/** They only bring another parser, or a language that oxfmt has built in. */
const HARMLESS_PLUGIN = /@prettier\/plugin-oxc|prettier-plugin-toml/u;

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/u;

type Group = keyof typeof GROUPS;

function prefixed(group: Group, key: string): string {
  return GROUPS[group].prefix + key.charAt(0).toUpperCase() + key.slice(1);
}

function groupsOf(): Group[] {
  return Object.keys(GROUPS) as Group[];
}

const IN_A_GROUP = new Set(
  groupsOf().flatMap((group) => [group, ...GROUPS[group].keys.map((key) => prefixed(group, key))]),
);

/** A plugin may be given by its name, its path or as the module itself, which then shows in its options. */
function nameOf(plugin: unknown): string {
  if (typeof plugin === "string" || plugin instanceof URL) return String(plugin);
  const keys = isRecord(plugin) && isRecord(plugin.options) ? Object.keys(plugin.options) : [];
  const known = Object.values(GROUPS).find(({ prefix }) => keys.some((key) => key.startsWith(prefix)));
  return known?.plugin ?? "a plugin that is given as a module";
}

function pluginsIn({ plugins = [] }: Values): string[] {
  return [plugins].flat().map(nameOf);
}

function groupIn(values: Values, group: Group): Values {
  const given = GROUPS[group].keys.map((key) => [key, values[prefixed(group, key)]] as const);
  const own = values[group];
  return { ...Object.fromEntries(given.filter(([, value]) => value !== undefined)), ...(isRecord(own) && own) };
}

/** Its paths start at the config file. */
function tailwindIn(values: Values, folder: string): Values | undefined {
  const isOn =
    Boolean(values.sortTailwindcss) || pluginsIn(values).some((name) => name.includes(GROUPS.sortTailwindcss.plugin));
  if (!isOn) return undefined;
  const entries = Object.entries(groupIn(values, "sortTailwindcss")).map(([key, value]) => {
    const isPath = (key === "config" || key === "stylesheet") && typeof value === "string";
    return [key, isPath ? path.resolve(folder, value) : value] as const;
  });
  return Object.fromEntries(entries);
}

/** oxfmt's options for one file. */
export function optionsOf(file: string, values: Values, config: ConfigFile | undefined): Options {
  const shared = Object.fromEntries(Object.entries(values).filter(([key]) => SHARED.has(key)));
  const { printWidth = config?.tool === "oxfmt" ? 100 : 80 } = shared;
  const astro = groupIn(values, "astro");
  return {
    // A tag can read the text of its template, so that is laid out only on request.
    ...(SCRIPT.test(file) && { embeddedLanguageFormatting: "off" }),
    ...(values.jsxBracketSameLine === true && SCRIPT.test(file) && { bracketSameLine: true }),
    ...shared,
    printWidth: typeof printWidth === "number" ? Math.min(printWidth, WIDEST_LINE) : printWidth,
    ...(file.endsWith(".svelte") && { svelte: groupIn(values, "svelte"), embeddedLanguageFormatting: "auto" }),
    ...(file.endsWith(".astro") && Object.keys(astro).length > 0 && { astro }),
    sortTailwindcss: tailwindIn(values, path.dirname(config?.path ?? file)),
    sortPackageJson: false,
  };
}

function isPattern(name: unknown): boolean {
  return typeof name !== "string" || name.startsWith("/");
}

/** The options and plugins that ask for something, and have no effect. */
export function unhonouredIn(values: Values): string[] {
  const isHeeded = (key: string): boolean =>
    SHARED.has(key) || NO_OPTIONS.has(key) || IN_A_GROUP.has(key) || key === "jsxBracketSameLine";
  const isKnown = (plugin: string): boolean =>
    HARMLESS_PLUGIN.test(plugin) || Object.values(GROUPS).some((group) => plugin.includes(group.plugin));
  return [
    ...Object.keys(values).filter((key) => !isHeeded(key) && Boolean(values[key])),
    ...pluginsIn(values).filter((plugin) => !isKnown(plugin)),
    ...(Number(values.printWidth) > WIDEST_LINE ? [`a printWidth above ${WIDEST_LINE}`] : []),
    ...["tailwindAttributes", "tailwindFunctions"]
      .filter((key) => [values[key] ?? []].flat().some(isPattern))
      .map((key) => `the patterns in ${key}`),
  ];
}
