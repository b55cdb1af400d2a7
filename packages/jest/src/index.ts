import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import { jestScope } from "./scope.js";

const jest: LanguageFactory = createLanguageFactory(jestScope);

export default jest;
export { jestScope };
