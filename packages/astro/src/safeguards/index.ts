import { type Context, lazyModule, type Safeguards } from "@linted/core";
import { scriptSafeguards } from "@linted/js";
import type * as Compression from "./compression.js";
import type * as Content from "./content.js";
import { markupRefusal } from "./nesting.js";
import { withScripts } from "./processor.js";
import type * as Rendering from "./rendering.js";
import { withStyles } from "./styles.js";

const loadCompression = lazyModule<typeof Compression>(import.meta.url, "./compression.js");
const loadContent = lazyModule<typeof Content>(import.meta.url, "./content.js");
const loadRendering = lazyModule<typeof Rendering>(import.meta.url, "./rendering.js");

export function safeguards(context: Context): Safeguards {
  const { project } = context;
  const ofScripts = scriptSafeguards((file) => loadRendering().renderingTree(file, project));
  return {
    ...ofScripts,
    skips: undefined,
    refusal: (file) => markupRefusal(file) ?? ofScripts.refusal?.(file),
    data: (file, allowances) => loadContent().contentOf(file, project, allowances),
    printing: ({ path }) => ({ options: { astro: { compressHTML: loadCompression().compressionOf(path, project) } } }),
    // No layout rule is on by default. One that the user turns on takes the template for JSX.
    guards: (ruleId) => ruleId.startsWith("@stylistic/") || ofScripts.guards?.(ruleId) === true,
    processor: withStyles(withScripts(project), context),
  };
}
