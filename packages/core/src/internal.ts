// What our packages share with one another. Nothing here is promised to anyone else.
// This is not in `command/index.ts`, whose types would ask every user of `run` for `@types/node`.
export type { FactoryOptions, Product } from "./command/product.js";
export { awaitsPreset, describeFix, isUnchecked } from "./decisions.js";
export { decisionIn, DEFAULT_EDITION, describeEditions, EDITIONS, extensionsIn, NEWEST_EDITION } from "./editions.js";
export { onlyRules, withoutExempt } from "./exemptions/exemption.js";
export { wrappedData } from "./exemptions/wrapped-data.js";
export { holdsDisableComment, isConfiguredIn, isDisabledAt } from "./exemptions/other-names.js";
export { groupBy } from "./group-by.js";
export { installCommand, missingPeers, peerSource, requirePeers } from "./loading/optional-peer.js";
export type { Peers } from "./loading/optional-peer.js";
export { findAny, lazy, memoize, memoizeLatest, memoizeWeakly } from "./memoize.js";
export { isRecord } from "./options/checks.js";
export {
  DEFAULT_FORMAT,
  FORMAT_CHOICES,
  KEYLESS_ASPECTS,
  mergedFormat,
  scopeFormat,
  sharedFormat,
} from "./options/format.js";
export type { Aspect } from "./options/format.js";
export { contributorsTo, exemptionsOf } from "./precedence/stacks.js";
export { lookForPrinterBeside } from "./printer.js";
export { holds, relativeTo } from "./project/folders.js";
export { installedMajor } from "./project/installed.js";
export { foreignOrigin } from "./safeguards/admission.js";
export { Code, Part } from "./safeguards/content.js";
export { isUnusedDirective, rulesNamedIn } from "./safeguards/directives/findings.js";
export { applyFixes, asSuggestion, inPasses, joinFixes } from "./safeguards/edits.js";
export { isGenerated } from "./safeguards/generated.js";
export { printGuards } from "./safeguards/print-guard.js";
export { DEFAULT_MAX_LENGTH } from "./safeguards/size-limit.js";
export { safeguardsAlong } from "./scope.js";
export { putShared, type SharedEntry, sharedMap, takeShared } from "./shared-map.js";
export { bomOf, withoutBom } from "./text/byte-order-mark.js";
export { inTurn } from "./text/in-turn.js";
export { blanked, byPlace, indexAt, lineStartsOf, locatorIn, offsetOf, positionAt } from "./text/positions.js";
export { compareVersions } from "./versions.js";
export { warnOnce } from "./warn-once.js";
export { tooDeep } from "./safeguards/too-deep.js";
