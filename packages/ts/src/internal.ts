// What our languages that extend this one take from it. Nothing here is promised to anyone else.
export { offInSuites, offInTests } from "./decisions/tests.js";
export { MISLED_BY_ANY } from "./exemptions/type-gaps.js";
export { javaScriptOnlyRules } from "./layers/index.js";
export { latestTreeOf, noteTree } from "./parser/latest-tree.js";
export { parseTokens } from "./parser/trees.js";
export { trackTokens } from "./upstream/spans.js";
