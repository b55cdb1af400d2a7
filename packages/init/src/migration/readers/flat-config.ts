import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { loading } from "@linted/core/command";
import { ESLint, type Linter } from "eslint";
import type { Entry, OldConfig, Omission } from "../old-config.js";
import { configsOf, rulesOnIn } from "../resolution.js";
import { dataIn, globalsIn, isText, settingsIn } from "./values.js";

interface Request {
  readonly configFile: string;
  /** The project's files. */
  readonly files: readonly string[];
}

/** What a flat config does, once its code has run. */
export interface FlatConfig extends OldConfig {
  readonly usesLinted: boolean;
  readonly isPromise: boolean;
  readonly rulesOn: readonly string[];
  /** The extensions of the project's files that it lints. */
  readonly types: readonly string[];
}

interface Jiti {
  readonly createJiti: (id: string) => { readonly import: (file: string) => Promise<unknown> };
}

async function exportsOf(configFile: string): Promise<{ default?: unknown }> {
  if (/\.[cm]?js$/u.test(configFile)) return import(pathToFileURL(configFile).href) as Promise<{ default?: unknown }>;
  // ESLint has just read the file, so jiti is where ESLint finds it, unless Node strips the types.
  const fromESLint = createRequire(createRequire(import.meta.url).resolve("eslint"));
  const loaded = (await (fromESLint("jiti") as Jiti).createJiti(configFile).import(configFile)) as {
    default?: unknown;
  };
  return { default: loaded.default ?? loaded };
}

function isGlobalIgnores(config: Linter.Config): boolean {
  return "ignores" in config && Object.keys(config).every((key) => ["basePath", "ignores", "name"].includes(key));
}

function toEntry(config: Linter.Config, omissions: Omission[]): Entry[] {
  const { files, ignores = [], basePath, rules, settings, languageOptions, linterOptions } = config;
  if (basePath !== undefined || ![...(files ?? []), ...ignores].flat().every(isText)) {
    omissions.push({
      what: config.name ?? "a config object",
      why: "it picks its files by code, or from another folder",
    });
    return [];
  }
  return [
    {
      author: "shared",
      files,
      ignores,
      rules: settingsIn(rules, omissions),
      globals: globalsIn({ globals: languageOptions?.globals as Entry["globals"] }, omissions),
      settings: dataIn(settings, omissions),
      linterOptions,
    },
  ];
}

export async function readFlatConfig({ configFile, files }: Request): Promise<FlatConfig> {
  const eslint = new ESLint({ cwd: path.dirname(configFile), overrideConfigFile: configFile });
  const resolved = await loading(configFile, configsOf(eslint, [configFile, ...files]));
  const { default: exported } = await loading(configFile, exportsOf(configFile));
  const configs = [(await exported) ?? []].flat(Infinity) as Linter.Config[];
  const omissions: Omission[] = [];
  return {
    sources: [path.basename(configFile)],
    ignores: configs
      .filter(isGlobalIgnores)
      .flatMap(({ ignores = [] }) => ignores)
      .filter(isText),
    entries: configs.filter((config) => !isGlobalIgnores(config)).flatMap((config) => toEntry(config, omissions)),
    omissions,
    usesLinted: configs.some(({ name }) => name?.includes("linted/")),
    isPromise: exported instanceof Promise,
    rulesOn: rulesOnIn(resolved.keys()),
    types: [...new Set([...resolved.values()].flat().map((file) => path.extname(file).slice(1)))],
  };
}
