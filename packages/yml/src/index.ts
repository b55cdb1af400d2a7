import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import { ymlScope } from "./scope.js";

const yml: LanguageFactory = createLanguageFactory(ymlScope);

export default yml;
export { ymlScope };
