import { createLanguageFactory, type LanguageFactory, type Scope } from "@linted/core";
import { jsScope } from "@linted/js";
import { tsScope } from "@linted/ts";
import type { RuleOptions } from "./rule-options.generated.js";
import { reactScope } from "./scope.js";

/** With these, a file gets the same parser and rules as under `linted`. */
const languages = [jsScope, tsScope] as Scope<string, RuleOptions>[];

const react: LanguageFactory<RuleOptions> = createLanguageFactory(...languages, reactScope);

export default react;
export { reactScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(react, { default: react, reactScope });
/** @internal */
export { react as "module.exports" };
