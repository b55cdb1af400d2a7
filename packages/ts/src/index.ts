import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import type { RuleOptions } from "./rule-options.generated.js";
import { tsScope } from "./scope.js";

const ts: LanguageFactory<RuleOptions> = createLanguageFactory(tsScope);

export default ts;
export { tsScope, type RuleOptions };

// `require()` gives the factory itself.
Object.assign(ts, { default: ts, tsScope });
/** @internal */
export { ts as "module.exports" };

// For languages that hold TypeScript inside their files.
export { bareParser, typedParser, typeOptions } from "./layers/parser.js";
export type { ScriptParser } from "./parser/index.js";
export { addDialect, type Dialect, type Span, type Translation } from "./programs/dialects.js";
export { warnOnce } from "@linted/core/internal";
