import { defineScope, lazyPlugin, type Scope } from "@linted/core";
import { decisions } from "./decisions.js";
import { exemptions } from "./exemptions.js";
import { layers } from "./layers.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { safeguards } from "./safeguards/index.js";

export const ymlScope: Scope<"yml", RuleOptions> = defineScope({
  name: "yml",
  language: "linted-yml/yaml",
  extensions: ["yml", "yaml"],
  generated: ["**/{pnpm-lock,pnpm-lock.*,shrinkwrap,aube-lock,conda-lock,*.conda-lock,*.lock}.{yml,yaml}"],
  plugins: {
    yml: lazyPlugin(import.meta.url, "eslint-plugin-yml"),
    "linted-yml": lazyPlugin(import.meta.url, "./plugin.js"),
  },
  defaults: decisions,
  exemptions: () => exemptions,
  layers,
  safeguards,
});
