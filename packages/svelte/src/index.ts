import { createLanguageFactory, type LanguageFactory } from "@linted/core";
import { svelteScope } from "./scope.js";

const svelte: LanguageFactory = createLanguageFactory(svelteScope);

export default svelte;
export { svelteScope };
