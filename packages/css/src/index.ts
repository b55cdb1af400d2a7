import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { cssScope } from "./scope.js";

const css: LanguageFactory<RuleOptions> = createLanguageFactory(cssScope);

export default css;
export { cssScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(css, { default: css, cssScope });
/** @internal */
export { css as "module.exports" };
