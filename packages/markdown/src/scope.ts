import { defineScope, lazyModule, type Scope } from "@linted/core";
import { decisions } from "./decisions.js";
import type * as Exemptions from "./exemptions/index.js";
import { layers } from "./layers.js";
import { PLUGIN, stockPlugin } from "./parser/stock.js";
import type * as Plugin from "./plugin.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { safeguards } from "./safeguards/index.js";

const loadExemptions = lazyModule<typeof Exemptions>(import.meta.url, "./exemptions/index.js");
const loadPlugin = lazyModule<typeof Plugin>(import.meta.url, "./plugin.js");

export const markdownScope: Scope<"markdown", RuleOptions> = defineScope({
  name: "markdown",
  language: "linted-markdown/gfm",
  extensions: ["md", "markdown"],
  peers: { [PLUGIN]: "9" },
  plugins: {
    markdown: stockPlugin,
    "linted-markdown": (project) => loadPlugin().pluginFor(project),
  },
  defaults: decisions,
  exemptions: () => loadExemptions().exemptions,
  layers,
  safeguards,
});
