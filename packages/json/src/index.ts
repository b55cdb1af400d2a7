import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import { jsoncScope, jsonScope } from "./scope.js";

const json: LanguageFactory = createLanguageFactory(jsoncScope, jsonScope);

export default json;
export { jsoncScope, jsonScope };
