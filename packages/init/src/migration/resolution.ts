import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { configOf, loading, type ResolvedConfig } from "@linted/core/command";
import { ESLint, type Linter } from "eslint";
import type { Kind } from "./old-config.js";
import { severitiesIn } from "./readers/values.js";

export interface Request {
  readonly configFile: string;
  /** They need not exist. */
  readonly files: readonly string[];
}

/** What a flat config does, once its code has run. */
export interface FlatConfig {
  readonly usesLinted: boolean;
  readonly isPromise: boolean;
  readonly kinds: readonly Kind[];
}

interface Jiti {
  readonly createJiti: (id: string) => { readonly import: (file: string) => Promise<unknown> };
}

/** The default export is boxed, since it may be a promise. */
export async function exportsOf(configFile: string): Promise<{ default?: unknown }> {
  if (/\.[cm]?js$/u.test(configFile)) return import(pathToFileURL(configFile).href) as Promise<{ default?: unknown }>;
  const fromESLint = createRequire(createRequire(import.meta.url).resolve("eslint"));
  const loaded = (await (fromESLint("jiti") as Jiti).createJiti(configFile).import(configFile)) as {
    default?: unknown;
  };
  return { default: loaded.default ?? loaded };
}

/** Files that are not linted are in no kind. */
export async function kindsOf(eslint: ESLint, files: readonly string[]): Promise<Kind[]> {
  const groups = new Map<ResolvedConfig, string[]>();
  for (const file of files) {
    const config = await configOf(eslint, file);
    if (!config) continue;
    if (!groups.has(config)) groups.set(config, []);
    groups.get(config)?.push(file);
  }
  return [...groups].map(([{ rules, plugins = {} }, own]) => {
    return { files: own, rules: severitiesIn(rules), prefixes: Object.keys(plugins) };
  });
}

export async function resolveFlat({ configFile, files }: Request): Promise<FlatConfig> {
  const eslint = new ESLint({ cwd: path.dirname(configFile), overrideConfigFile: configFile });
  const kinds = await loading(configFile, kindsOf(eslint, files));
  const { default: exported } = await loading(configFile, exportsOf(configFile));
  const settled: unknown = await exported;
  const configs = [settled ?? []].flat(Infinity) as Linter.Config[];
  return { kinds, usesLinted: configs.some(({ name }) => name?.includes("linted/")), isPromise: settled !== exported };
}
