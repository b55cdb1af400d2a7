import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { jsScope } from "./scope.js";

const js: LanguageFactory<RuleOptions> = createLanguageFactory(jsScope);

export default js;
export { jsScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(js, { default: js, jsScope });
/** @internal */
export { js as "module.exports" };

// For the scopes that extend this one.
export { limits } from "./presets/limits.js";
export { testLiberties } from "./decisions/tests.js";
export { mayBeDeeperThan } from "./safeguards/depth-estimate.js";
export { keepingLast, scriptSafeguards } from "./safeguards/index.js";
export { TEST_CODE, testFiles, TYPE_TESTS } from "./files.js";
