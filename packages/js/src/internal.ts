// What our other script languages take from this one. Nothing here is promised to anyone else.
export { offInTests } from "./decisions/tests.js";
export { idiom, type Spot } from "./exemptions/idiom.js";
export { isTestFile, testFiles, TYPE_TESTS } from "./files.js";
export { childrenOf, isFunction, type Node, type Syntax, syntaxIn } from "./parser/syntax.js";
export { syntaxKeysOf } from "./parser/tree.js";
export { topLevelVariables } from "./parser/variables.js";
export { mayOverflow } from "./safeguards/depth-estimate.js";
export type { Processor } from "./safeguards/wraps/processor.js";
export { loadScriptParser } from "./layers/index.js";
