import { filledIn, foldersUpFrom, prefixOf } from "@linted/core";
import type { ESLint, Linter, Rule } from "eslint";
import { TYPE_OPTIONS, wantsTypes } from "../engine/resolved-files.js";
import { isWithin } from "../io/paths.js";
import { asGlob } from "../config/matching.js";
import type { ResolvedConfig } from "../config/rules.js";
import type { Setup } from "../selection/setup.js";
import { TYPESCRIPT_PREFIX } from "./rules.js";

/** How a run of ESLint differs from the files' own config. */
export interface Changes {
  /** The only rules to load, or nothing for all. */
  readonly ruleIds?: ReadonlySet<string>;
  /** By id, the rules that take the place of typescript-eslint's. */
  readonly standIns?: ReadonlyMap<string, Rule.RuleModule>;
  readonly parser?: Linter.Parser;
  readonly hasProgram?: boolean;
  /** Whether only layout rules run, which need no variables. */
  readonly isLayoutOnly?: boolean;
  readonly linterOptions?: Linter.LinterOptions;
}

/** The plugin itself, and TypeScript with it, loads only for a rule that has no stand-in. */
function withStandIns(plugin: ESLint.Plugin, standIns: Changes["standIns"]): ESLint.Plugin {
  const get = (_: object, name: string): unknown =>
    standIns?.get(TYPESCRIPT_PREFIX + name) ?? filledIn(plugin).rules?.[name];
  return { rules: new Proxy({}, { get }) };
}

function pluginsOf({ plugins = {} }: ResolvedConfig, { ruleIds, standIns }: Changes): Record<string, ESLint.Plugin> {
  const prefixes = ruleIds && new Set([...ruleIds].map(prefixOf));
  const wanted = Object.entries(plugins).filter(([prefix]) => prefix !== "@" && (prefixes?.has(prefix) ?? true));
  return Object.fromEntries(
    wanted.map(([prefix, plugin]) => [
      prefix,
      `${prefix}/` === TYPESCRIPT_PREFIX ? withStandIns(plugin, standIns) : filledIn(plugin),
    ]),
  );
}

function languageOptionsOf(config: ResolvedConfig, changes: Changes): Linter.LanguageOptions {
  const { parser: own, parserOptions = {}, ...others } = config.languageOptions as Linter.LanguageOptions;
  if (changes.parser) return { parser: changes.parser };
  const parser = own && filledIn(own);
  const kept = Object.entries(parserOptions).filter(([key]) => !TYPE_OPTIONS.includes(key));
  if (changes.isLayoutOnly && wantsTypes(config)) {
    return { parser, parserOptions: { withoutProgram: true, withoutScopes: true, lib: [] } };
  }
  const isKept = changes.hasProgram === true || kept.length === Object.keys(parserOptions).length;
  return {
    ...others,
    parser,
    parserOptions: isKept ? parserOptions : { ...Object.fromEntries(kept), withoutProgram: true },
  };
}

/** A setup with nothing but the resolved config of some files. Its plugins are copies that no other config sees. */
export function setupWith(setup: Setup, config: ResolvedConfig, files: readonly string[], changes: Changes): Setup {
  const { rules = {}, settings = {}, linterOptions = {}, processor } = config;
  const paths = new Set(files);
  const only: Linter.Config = {
    files: [asGlob((file) => paths.has(file))],
    plugins: pluginsOf(config, changes),
    languageOptions: languageOptionsOf(config, changes),
    processor,
    rules: Object.fromEntries(Object.entries(rules).filter(([ruleId]) => changes.ruleIds?.has(ruleId) ?? true)),
    settings,
    linterOptions: { ...linterOptions, ...changes.linterOptions },
  };
  // Without a config file, ESLint passes over whatever lies outside its working directory.
  const holdsAll = (folder: string): boolean => files.every((file) => isWithin(folder, file));
  const cwd = foldersUpFrom(setup.options.cwd).find(holdsAll) ?? setup.root;
  const overrideConfig = [{ ignores: ["!**/node_modules/"] }, only];
  return { ...setup, configuredFolders: [], options: { cwd, overrideConfigFile: true, overrideConfig } };
}
