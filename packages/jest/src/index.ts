import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { jestScope } from "./scope.js";

const jest: LanguageFactory<RuleOptions> = createLanguageFactory(jestScope);

export default jest;
export { jestScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(jest, { default: jest, jestScope });
/** @internal */
export { jest as "module.exports" };
