// What `@linted/cli` and `@linted/init` share. No config loads it, and nothing here is promised to anyone else.
export { severityOf } from "../severity.js";
export { coreRules } from "../upstream/core-rules.js";
export { configFailure, loading } from "./config-failure.js";
export { digestOf, digestOfBytes } from "./digest.js";
export { codeOf, didYouMean, Failure, messageOf, nearest, ruleBehind } from "./failure.js";
export { type FilePlan, filePlanOf, obstacleIn, twinIn } from "./file-plan.js";
export { legacyConfigsIn, OXLINT_NAMES } from "./legacy-files.js";
export { asGlob, isIgnoredBy, thoseMatching } from "./matching.js";
export { asOptions, detectedKeys, keyFor } from "./offered-scopes.js";
export { isWithin, readIfThere, shown } from "./paths.js";
export { collectedPlans, collectPlans, configFilesIn, nearestPlan, planBehind } from "./plans.js";
export {
  allDecisions,
  configOf,
  isPassedOver,
  knownRules,
  languageIdsOf,
  layoutRulesOf,
  type ResolvedConfig,
  ruleIn,
} from "./rules.js";
export { sum } from "./sum.js";
export { columns, counted, print, printable, section } from "./wording.js";
