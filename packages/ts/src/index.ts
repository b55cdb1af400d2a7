import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import { tsScope } from "./scope.js";

const ts: LanguageFactory = createLanguageFactory(tsScope);

export default ts;
export { tsScope };

// For languages that hold TypeScript inside their files.
export { bareParser, typedParser, typeOptions } from "./parser/layers.js";
export type { ScriptParser } from "./parser/parser.js";
export { addDialect, type Dialect } from "./programs/dialects.js";
export { warnOnce } from "./warn-once.js";
