import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import { cssScope } from "./scope.js";

const css: LanguageFactory = createLanguageFactory(cssScope);

export default css;
export { cssScope };
