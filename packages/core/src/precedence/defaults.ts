import type { ESLint, Linter } from "eslint";
import type { Context } from "../context.js";
import { awaitsPreset, type Decision, isOn, isUnchecked, type On } from "../decisions.js";
import { difference, intersection } from "../globs/file-set.js";
import type { FullFormat } from "../options/format.js";
import type { Settings } from "../options/types.js";
import { loadingTool } from "../project/answers.js";
import type { Project } from "../project/project.js";
import { createProcessor } from "../safeguards/processor.js";
import { inherited, type Plugins } from "../scope.js";
import { outlinedOption, outlinedPlugin } from "../upstream/outline.js";
import { type Draft, ruleDrafts } from "./drafts.js";
import type { Formatting } from "./formatting.js";
import { DEFAULTS_PURPOSE, type PlacedLayer, pluginsOf, type Stack } from "./stacks.js";

export interface Planning extends Context {
  readonly formatting: Formatting;
  /** The rules that some scope turns on. Only these need an "off": the rest stay as other configs set them. */
  readonly enabledSomewhere: ReadonlySet<string>;
}

function behindGetters(plugins: Plugins, project: Project): Record<string, ESLint.Plugin> {
  const descriptors = Object.entries(plugins).map(([prefix, load]) => {
    const get = outlinedPlugin(prefix, () => loadingTool(() => load(project)));
    return [prefix, { enumerable: true, configurable: true, get }] as const;
  });
  return Object.defineProperties({}, Object.fromEntries(descriptors));
}

function withOwnGetters(languageOptions: object): object {
  const descriptors = Object.entries(Object.getOwnPropertyDescriptors(languageOptions)).map(([key, descriptor]) => {
    const get = outlinedOption(key, () => loadingTool<unknown>(() => Reflect.get(languageOptions, key)));
    return [key, "get" in descriptor ? { ...descriptor, get } : descriptor] as const;
  });
  return Object.defineProperties({}, Object.fromEntries(descriptors));
}

export function defaultEntry(
  decision: On,
  format: FullFormat,
  settings: Settings,
): [Linter.StringSeverity, ...unknown[]] {
  const isOff = awaitsPreset(decision, settings) || isUnchecked(decision, format);
  const severity = isOff ? "off" : settings.severities[decision.category];
  return [severity, ...structuredClone(decision.options(format))];
}

function partOf(decision: Decision): "layout" | "plain" | "types" {
  if (!isOn(decision)) return "plain";
  if (decision.typeAware) return "types";
  return decision.layout && !decision.prints ? "layout" : "plain";
}

function layerDrafts(layer: PlacedLayer, stack: Stack, planning: Planning): Draft[] {
  const { settings, project, formatting, enabledSomewhere } = planning;
  const { owner, files, purpose, plugins, language, languageOptions, settings: pluginSettings } = layer;

  const rulesOf =
    (part: string) =>
    (format: FullFormat): Linter.RulesRecord =>
      Object.fromEntries(
        Object.entries(layer.rules)
          .filter(([, decision]) => partOf(decision) === part)
          .flatMap(([ruleId, decision]): [string, Linter.RuleEntry][] => {
            if (!isOn(decision)) return enabledSomewhere.has(ruleId) ? [[ruleId, "off"]] : [];
            const replaced: [string, "off"][] = decision.replaces === undefined ? [] : [[decision.replaces, "off"]];
            return [...replaced, [ruleId, defaultEntry(decision, format, settings)]];
          }),
      );

  const environment = Object.entries({
    plugins: plugins && behindGetters(plugins, project),
    language,
    languageOptions: languageOptions && withOwnGetters(languageOptions),
    settings: pluginSettings,
  }).filter(([, value]) => value !== undefined);
  const [plain, ...plainVariants] = ruleDrafts(purpose, files, formatting, rulesOf("plain"));
  const config = { ...Object.fromEntries(environment), ...plain?.config };

  const parts = new Set(Object.values(layer.rules).map(partOf));
  const stem = purpose === DEFAULTS_PURPOSE ? "" : `${purpose}-`;
  return [
    ...(Object.keys(config).length > 0 ? [{ purpose, files, config }] : []),
    ...plainVariants,
    ...(parts.has("types")
      ? ruleDrafts(`${stem}types`, intersection(files, stack.typed), formatting, rulesOf("types"))
      : []),
    ...(parts.has("layout")
      ? ruleDrafts(`${stem}layout`, difference(files, formatting.exempt), formatting, rulesOf("layout"))
      : []),
  ].map((draft) => (owner === stack.scope.name ? draft : { ...draft, purpose: `${owner}-${draft.purpose}` }));
}

function setupDraft(stack: Stack, planning: Planning): Draft {
  const language = inherited(stack.scope, "language");
  return {
    purpose: "setup",
    files: stack.reached,
    config: {
      plugins: behindGetters(pluginsOf(stack), planning.project),
      ...(language !== undefined && { language }),
      processor: createProcessor(stack, planning),
      linterOptions: { reportUnusedDisableDirectives: planning.settings.severities.suspicious },
    },
  };
}

/** A scope's plugins, then the defaults of its `extends` chain, base first. */
export function defaultDrafts(stack: Stack, planning: Planning): Draft[] {
  return [setupDraft(stack, planning), ...stack.layers.flatMap((layer) => layerDrafts(layer, stack, planning))];
}
