import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { jsoncScope, jsonScope } from "./scope.js";

const json: LanguageFactory<RuleOptions> = createLanguageFactory(jsoncScope, jsonScope);

export default json;
export { jsoncScope, jsonScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(json, { default: json, jsoncScope, jsonScope });
/** @internal */
export { json as "module.exports" };
