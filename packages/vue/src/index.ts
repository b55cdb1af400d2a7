import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { vueScope } from "./scope.js";

const vue: LanguageFactory<RuleOptions> = createLanguageFactory(vueScope);

export default vue;
export { vueScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(vue, { default: vue, vueScope });
/** @internal */
export { vue as "module.exports" };
