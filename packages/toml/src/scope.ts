import { defineScope, lazyPlugin, type Scope } from "@linted/core";
import { decisions } from "./decisions.js";
import { layers } from "./layers.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { safeguards } from "./safeguards/index.js";

export const tomlScope: Scope<"toml", RuleOptions> = defineScope({
  name: "toml",
  language: "toml/toml",
  extensions: ["toml"],
  generated: ["**/{Cargo,Gopkg,mise,pdm,poetry,uv}.lock", "**/{pylock,pylock.*,*.lock}.toml"],
  plugins: {
    toml: lazyPlugin(import.meta.url, "eslint-plugin-toml"),
    "linted-toml": lazyPlugin(import.meta.url, "./plugin.js"),
  },
  defaults: decisions,
  layers,
  safeguards: () => safeguards,
});
