import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { svelteScope } from "./scope.js";

const svelte: LanguageFactory<RuleOptions> = createLanguageFactory(svelteScope);

export default svelte;
export { svelteScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(svelte, { default: svelte, svelteScope });
/** @internal */
export { svelte as "module.exports" };
