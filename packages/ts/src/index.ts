import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import { tsScope } from "./scope.js";

const ts: LanguageFactory = createLanguageFactory(tsScope);

export default ts;
export { tsScope };
