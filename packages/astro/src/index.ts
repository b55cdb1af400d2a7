import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { astroScope } from "./scope.js";

const astro: LanguageFactory<RuleOptions> = createLanguageFactory(astroScope);

export default astro;
export { astroScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(astro, { default: astro, astroScope });
/** @internal */
export { astro as "module.exports" };
