import path from "node:path";
import { filledIn, prefixOf } from "@linted/core";
import type { ESLint, Linter, Rule } from "eslint";
import { TYPE_OPTIONS } from "../engine/subjects.js";
import { asGlob } from "../reasoning/matching.js";
import { type ResolvedConfig, ruleIn } from "../reasoning/rules.js";
import type { Setup } from "../selection/setup.js";
import type { Division } from "./division.js";
import type { Finding } from "./candidate.js";
import { TYPESCRIPT_PREFIX } from "./rules.js";

export interface Replay {
  /** The only rules to load, or nothing for all. */
  readonly ruleIds?: ReadonlySet<string>;
  /** tsgolint's findings, by file. */
  readonly findings: ReadonlyMap<string, readonly Finding[]>;
  readonly sift: (file: string, messages: Linter.LintMessage[]) => Linter.LintMessage[];
}

function replayingRule(ruleId: string, { findings }: Replay): Rule.RuleModule {
  const messages: Record<string, string> = {};
  function worded(messageId: string, text: string): { messageId: string } {
    messages[messageId] = text;
    return { messageId };
  }
  return {
    meta: { schema: false, fixable: "code", hasSuggestions: true, messages },
    create(context) {
      const { filename, sourceCode } = context;
      for (const { messageId, message, range: [start, end], fix, suggestions } of findings.get(filename)?.filter(own => own.ruleId === ruleId) ?? []) {
        context.report({
          ...worded(messageId, message),
          loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
          fix: () => fix ?? null,
          suggest: suggestions.map(suggestion => ({ ...worded(suggestion.messageId, suggestion.desc), fix: () => suggestion.fix })),
        });
      }
      return {};
    },
  };
}

/** The plugin loads each rule when it is first asked for, which a spread would undo. */
function withReplays(plugin: ESLint.Plugin, { typed }: Division, replay: Replay): ESLint.Plugin {
  const replays = [...typed.keys()].map(ruleId => [ruleId.slice(TYPESCRIPT_PREFIX.length), { value: replayingRule(ruleId, replay) }] as const);
  return { ...plugin, rules: Object.create(plugin.rules ?? null, Object.fromEntries(replays)) as ESLint.Plugin["rules"] };
}

function pluginsOf(division: Division, replay: Replay): Record<string, ESLint.Plugin> {
  const prefixes = replay.ruleIds && new Set([...replay.ruleIds].map(prefixOf));
  return Object.fromEntries(Object.entries(division.config.plugins ?? {})
    .filter(([prefix]) => prefix !== "@" && (prefixes?.has(prefix) ?? true))
    .map(([prefix, plugin]) => [prefix, `${prefix}/` === TYPESCRIPT_PREFIX ? withReplays(filledIn(plugin), division, replay) : filledIn(plugin)]));
}

function languageOptionsOf({ config, restNeedsTypes }: Division): Linter.LanguageOptions {
  const { parser, parserOptions = {}, ...others } = config.languageOptions as Linter.LanguageOptions;
  const typeless = Object.fromEntries(Object.entries(parserOptions).filter(([key]) => !TYPE_OPTIONS.includes(key)));
  return { ...others, parser: parser && filledIn(parser), parserOptions: restNeedsTypes ? parserOptions : typeless };
}

/** Loads the parser and the rules ahead of their use, while tsgolint is still at work. */
export function preload({ languageOptions, plugins = {} }: ResolvedConfig, ruleIds: Iterable<string>): void {
  filledIn(languageOptions?.parser as object);
  for (const ruleId of ruleIds) {
    const prefix = prefixOf(ruleId) || "@";
    if (plugins[prefix]) ruleIn({ plugins: { [prefix]: filledIn(plugins[prefix]) } }, ruleId);
  }
}

/**
 * A setup with a file's own config, in which tsgolint's rules only repeat what it found. ESLint thus stays the judge
 * of directives, and the parser needs no program. The plugin is a copy that no other config ever sees.
 */
export function replaySetup({ root, configFile, options: { cwd } }: Setup, division: Division, replay: Replay): Setup {
  const { rules = {}, settings = {}, linterOptions = {}, processor } = division.config;
  const config: Linter.Config = {
    basePath: path.parse(root).root,
    files: [asGlob(() => true)],
    plugins: pluginsOf(division, replay),
    languageOptions: languageOptionsOf(division),
    processor: { ...processor, postprocess: (lists, file) => processor?.postprocess?.([replay.sift(file, lists.flat())], file) ?? [] },
    rules: Object.fromEntries(Object.entries(rules).filter(([ruleId]) => replay.ruleIds?.has(ruleId) ?? true)),
    settings,
    linterOptions,
  };
  const overrideConfig = [{ ignores: ["!**/node_modules/"] }, config];
  return { root, configFile, configuredFolders: [], options: { cwd, overrideConfigFile: true, overrideConfig } };
}
