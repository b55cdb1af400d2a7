import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { tomlScope } from "./scope.js";

const toml: LanguageFactory<RuleOptions> = createLanguageFactory(tomlScope);

export default toml;
export { tomlScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(toml, { default: toml, tomlScope });
/** @internal */
export { toml as "module.exports" };
