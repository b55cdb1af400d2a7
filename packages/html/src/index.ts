import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import { htmlScope } from "./scope.js";

const html: LanguageFactory = createLanguageFactory(htmlScope);

export default html;
export { htmlScope };
