import {
  correctness,
  createFactory,
  defineScope,
  layout,
  off,
  pedantic,
  restriction,
  style,
  suspicious,
} from "@linted/core";
import type { Factory, Options as FactoryOptions, Overrides as FactoryOverrides } from "@linted/core";
import { lookForPrinterBeside } from "@linted/core/internal";
import { cssScope } from "@linted/css";
import { htmlScope } from "@linted/html";
import { jestScope } from "@linted/jest";
import { jsScope } from "@linted/js";
import { jsoncScope, jsonScope } from "@linted/json";
import { svelteScope } from "@linted/svelte";
import { tsScope } from "@linted/ts";
import { ymlScope } from "@linted/yml";
import { optionalScopes } from "./optional-scopes.js";

lookForPrinterBeside(import.meta.url);

/** The scopes that are on by default, lowest precedence first. */
export const scopes = [
  jsScope,
  tsScope,
  svelteScope,
  htmlScope,
  cssScope,
  jestScope,
  jsoncScope,
  jsonScope,
  ymlScope,
] as const;

export type Options = FactoryOptions<typeof scopes, never, typeof optionalScopes>;
export type Overrides = FactoryOverrides<typeof scopes, never, typeof optionalScopes>;

const linted: Factory<typeof scopes, typeof optionalScopes> = createFactory(scopes, optionalScopes);

export default linted;
export {
  correctness,
  createFactory,
  defineScope,
  layout,
  off,
  optionalScopes,
  pedantic,
  restriction,
  style,
  suspicious,
};
export type { Category, Factory, Format, Layer, Preset, Scope, ScopeDefinition } from "@linted/core";

// `require()` gives the factory itself.
Object.assign(linted, {
  default: linted,
  scopes,
  optionalScopes,
  correctness,
  createFactory,
  defineScope,
  layout,
  off,
  pedantic,
  restriction,
  style,
  suspicious,
});
/** @internal */
export { linted as "module.exports" };
