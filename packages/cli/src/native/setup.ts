import { filledIn, foldersUpFrom, prefixOf } from "@linted/core";
import { isWithin, type ResolvedConfig } from "@linted/core/command";
import type { ESLint, Linter, Rule } from "eslint";
import { exactly } from "../config/exact-files.js";
import { type ResolvedFile, TYPE_OPTIONS } from "../job/resolved-files.js";
import type { Setup } from "../selection/setup.js";
import { TSGOLINT_RULES, TYPESCRIPT_PREFIX } from "./rules.js";

/** Through this rule, the plugins of component languages apply the directives in markup. */
const MARKUP_DIRECTIVES = "/comment-directive";

/** Gives what runs in the place of a type-aware rule. */
export type StandIn = (ruleId: string) => Rule.RuleModule;

function globOf(files: readonly ResolvedFile[]): string {
  return exactly(new Set(files.map(({ path }) => path)));
}

/** The config that has our parsers read these files without building a TypeScript program. */
export function withoutProgramFor(files: readonly ResolvedFile[]): Linter.Config {
  const unset = Object.fromEntries(TYPE_OPTIONS.map((key) => [key, null]));
  return { files: [globOf(files)], languageOptions: { parserOptions: { ...unset, withoutProgram: true } } };
}

export function isOfTypedRun(ruleId: string): boolean {
  return TSGOLINT_RULES.has(ruleId) || ruleId.endsWith(MARKUP_DIRECTIVES);
}

function pluginOf(standIn: StandIn): ESLint.Plugin {
  const rules = [...TSGOLINT_RULES].map((ruleId) => [ruleId.slice(TYPESCRIPT_PREFIX.length), standIn(ruleId)] as const);
  return { rules: Object.fromEntries(rules) };
}

/**
 * A setup with nothing but the type-aware rules of some files' config. ESLint lets no config replace a plugin, so it is
 * made anew. Stand-ins need no program.
 */
export function typedSetup(
  setup: Setup,
  config: ResolvedConfig,
  files: readonly ResolvedFile[],
  standIn?: StandIn,
): Setup {
  const { plugins = {}, settings = {}, linterOptions = {}, processor } = config;
  const languageOptions = config.languageOptions as Linter.LanguageOptions;
  const rules = Object.entries(config.rules ?? {}).filter(([ruleId]) => isOfTypedRun(ruleId));
  const prefixes = new Set([TYPESCRIPT_PREFIX, ...rules.map(([ruleId]) => `${prefixOf(ruleId)}/`)]);
  const used = Object.entries(plugins)
    .filter(([prefix]) => prefixes.has(`${prefix}/`))
    .map(
      ([prefix, own]) =>
        [prefix, standIn && `${prefix}/` === TYPESCRIPT_PREFIX ? pluginOf(standIn) : filledIn(own)] as const,
    );
  const only: Linter.Config = {
    files: [globOf(files)],
    plugins: Object.fromEntries(used),
    languageOptions: { ...languageOptions, parser: languageOptions.parser && filledIn(languageOptions.parser) },
    processor,
    rules: Object.fromEntries(rules),
    settings,
    linterOptions,
  };
  // Without a config file, ESLint passes over whatever lies outside its working directory.
  const holdsAll = (folder: string): boolean => files.every(({ path }) => isWithin(folder, path));
  const cwd = foldersUpFrom(setup.options.cwd).find(holdsAll) ?? setup.root;
  const overrideConfig = [{ ignores: ["!**/node_modules/"] }, only, ...(standIn ? [withoutProgramFor(files)] : [])];
  return { ...setup, configuredFolders: [], options: { cwd, overrideConfigFile: true, overrideConfig } };
}
