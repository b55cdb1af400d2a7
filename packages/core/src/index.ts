export { createFactory, createLanguageFactory, PLAN_CHANNEL } from "./factory.js";
export { chainOf, defineScope } from "./scope.js";
export type { Context, Embedding, Layer, PluginLoader, Plugins, Scope, ScopeDefinition } from "./scope.js";

export { correctness, layout, off, pedantic, restriction, style, suspicious } from "./decisions.js";
export { describeFix, narrowedFix, safeFix, suggestOnly } from "./decisions.js";
export { awaitsPreset, CATEGORIES, isOn, prefixed, prefixOf, replacing, strictest, typeAware } from "./decisions.js";
export type { Category, Decision, Decisions, Off, On } from "./decisions.js";

export { OptionError } from "./options/checks.js";
export type { Factory, LanguageFactory, LanguageOptions, Options, Overrides, ScopeOptions } from "./options/factory-types.js";
export type { Rules } from "./options/rule-types.js";
export type { Format, Globs, Preset, ProjectOptions, RuleEntry, RuleSetting, Settings, Severity } from "./options/types.js";

export { lazyModule } from "./loading/lazy-module.js";
export { optionalPlugin } from "./loading/optional-peer.js";
export { filledIn, inOutline } from "./upstream/outline.js";
export { lazyPlugin } from "./loading/plugin.js";

export { foldersUsing } from "./project/project.js";
export type { Project } from "./project/project.js";
export { CONFIG_FILE_NAMES, foldersUpFrom } from "./project/folders.js";

export { toMatcher } from "./globs/file-set.js";
export type { FileSet } from "./globs/file-set.js";
export { matchesGlobs } from "./globs/matches.js";
export { inFolder, normalizeGlob } from "./globs/user-globs.js";

export type { Stack } from "./precedence/stacks.js";
export { obstacleTo, twinOf } from "./precedence/overrides.js";
export type { Plan } from "./precedence/plan.js";

export { foreignOrigin } from "./safeguards/admission.js";
export type { Fixable } from "./safeguards/edits.js";
export { locatorOf } from "./text/positions.js";
export { withComments, withoutDirectives } from "./safeguards/reading.js";
export type { Comment } from "./safeguards/reading.js";
export type { Exemption, Safeguards, SourceFile } from "./safeguards/types.js";
export { dataWrapsLayer } from "./exemptions/wrapped-data.js";

export type { PortableProgram, Remember, TypeFacts, TypeInputs, TypeSurvey } from "./type-survey.js";

export { DEPENDENCY_CHANNEL } from "./schemas/dependencies.js";
export { schemaLayer, schemaRule } from "./schemas/rule.js";
export type { DataDocument, Spot } from "./schemas/types.js";
