import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { ymlScope } from "./scope.js";

const yml: LanguageFactory<RuleOptions> = createLanguageFactory(ymlScope);

export default yml;
export { ymlScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(yml, { default: yml, ymlScope });
/** @internal */
export { yml as "module.exports" };
