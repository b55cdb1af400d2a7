import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import { jsScope } from "./scope.js";

const js: LanguageFactory = createLanguageFactory(jsScope);

export default js;
export { TEST_CODE } from "./environments.js";
export { limits } from "./policy/limits.js";
export { scriptSafeguards } from "./safeguards/index.js";
export { jsScope };
