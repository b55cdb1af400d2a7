import { groupBy } from "@linted/core/internal";
import type { Linter } from "eslint";
import { asGlob } from "../config/matching.js";
import { configOf, languageIdsOf, type ResolvedConfig } from "../config/rules.js";
import type { ResolvedFile } from "../engine/resolved-files.js";
import { loading } from "../selection/config-failure.js";
import { createESLint, type Setup } from "../selection/setup.js";

/** The rules of a component's blocks, such as its style sheets. ESLint runs them all. */
export function rulesOfBlocks({ blocks }: ResolvedFile): string[] {
  return blocks.flatMap(({ config }) => Object.keys(config.rules ?? {}));
}

/** A resolved config, as it would be written for just these files. */
function writtenFor(files: ReadonlySet<string>, config: ResolvedConfig): Linter.Config {
  const { plugins = {}, languageOptions = {}, linterOptions = {}, processor, rules = {}, settings = {} } = config;
  const [language] = languageIdsOf(config);
  return {
    files: [asGlob((file) => files.has(file))],
    plugins: Object.fromEntries(Object.entries(plugins).filter(([prefix]) => prefix !== "@")),
    ...(language !== undefined && { language }),
    ...(processor && { processor }),
    languageOptions: { ...languageOptions },
    linterOptions,
    rules,
    settings,
  };
}

/** Adds, to a setup that is narrowed to some files, the configs that the user's own gives to their blocks. */
export async function withBlocks(narrowed: Setup, own: Setup, files: readonly ResolvedFile[]): Promise<Setup> {
  const configs = [narrowed.options.overrideConfig ?? []].flat();
  for (const alike of groupBy(
    files.flatMap(({ blocks }) => blocks),
    ({ config }) => config,
  ).values()) {
    const paths = alike.map(({ path }) => path);
    // The config at hand may be an outline.
    const config = await loading(own.configFile, configOf(createESLint(own), paths[0] ?? ""));
    if (config) configs.push(writtenFor(new Set(paths), config));
  }
  return { ...narrowed, options: { ...narrowed.options, overrideConfig: configs } };
}
