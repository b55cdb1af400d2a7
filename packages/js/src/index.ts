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
export { TEST_CODE } from "./files.js";
export { limits } from "./presets/limits.js";
export { scriptSafeguards } from "./safeguards/index.js";
