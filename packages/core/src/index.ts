export { createFactory, createLanguageFactory } from "./factory.js";
export { chainOf, defineScope } from "./scope.js";
export type { Embedding, Layer, OptionalScope, OptionalScopes, Plugins, Scope, ScopeDefinition } from "./scope.js";
export type { Context } from "./context.js";

export { correctness, layout, off, pedantic, restriction, style, suspicious } from "./decisions.js";
export { narrowedFix, safeFix, suggestOnly } from "./decisions.js";
export { CATEGORIES, harmless, isOn, prefixed, prefixOf, replacing, strictest, typeAware } from "./decisions.js";
export type { Category, Decision, Decisions, Off, On } from "./decisions.js";
export { since, strictestSince } from "./editions.js";
export type { Edition } from "./editions.js";
export type { Exemption, ExemptionContext } from "./exemptions/exemption.js";

export { OptionError } from "./options/checks.js";
export type {
  Factory,
  LanguageFactory,
  LanguageOptions,
  Options,
  Overrides,
  ScopeOptions,
} from "./options/factory-types.js";
export type { Format, FormatOptions, FullFormat } from "./options/format.js";
export type { Rules } from "./options/rule-types.js";
export type { Globs, Preset, ProjectOptions, RuleEntry, RuleSetting, Settings, Severity } from "./options/types.js";

export { lazyModule } from "./loading/lazy-module.js";
export { optionalPlugin, peerPlugin } from "./loading/optional-peer.js";
export { lazyPlugin } from "./loading/plugin.js";
export type { PluginLoader } from "./loading/plugin.js";

export { foldersUsing } from "./project/project.js";
export type { Project } from "./project/project.js";

export { matchesGlobs } from "./globs/matches.js";
export { inFolder } from "./globs/user-globs.js";

export type { Fixable } from "./safeguards/edits.js";
export { withComments, withoutDirectives } from "./safeguards/reading.js";
export type { Comment } from "./safeguards/reading.js";
export type { Allowances, ClassPlace } from "./safeguards/content.js";
export type { Content, PrintGuard } from "./safeguards/print-guard.js";
export type { Printing, Safeguards, SourceFile } from "./safeguards/types.js";

export type { Difference, Printer, PrinterSession } from "./printer.js";
export { schemaLayer, schemaRule } from "./schemas/rule.js";
export type { DataDocument, Spot } from "./schemas/types.js";
export type { ComparedPlugin, Screen, Screening } from "./screening.js";
export type { PortableProgram, Remember, TypeFacts, TypeInputs, TypeSurvey } from "./type-survey.js";

// For tools that look behind a config, as the command does.
export { PLAN_CHANNEL } from "./factory.js";
export { toMatcher } from "./globs/file-set.js";
export type { FileSet } from "./globs/file-set.js";
export { normalizeGlob } from "./globs/user-globs.js";
export { obstacleTo, twinOf } from "./precedence/overrides.js";
export type { Plan } from "./precedence/plan.js";
export type { Stack } from "./precedence/stacks.js";
export { DEPENDENCY_CHANNEL } from "./project/answers.js";
export { CONFIG_FILE_NAMES, foldersUpFrom } from "./project/folders.js";
export { filledIn, inOutline } from "./upstream/outline.js";
