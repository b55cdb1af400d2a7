import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { markdownScope } from "./scope.js";

const markdown: LanguageFactory<RuleOptions> = createLanguageFactory(markdownScope);

export default markdown;
export { markdownScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(markdown, { default: markdown, markdownScope });
/** @internal */
export { markdown as "module.exports" };
