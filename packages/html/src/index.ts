import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { htmlScope } from "./scope.js";

const html: LanguageFactory<RuleOptions> = createLanguageFactory(htmlScope);

export default html;
export { htmlScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(html, { default: html, htmlScope });
/** @internal */
export { html as "module.exports" };
