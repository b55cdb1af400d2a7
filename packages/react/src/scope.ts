import { defineScope, lazyModule, type Scope } from "@linted/core";
import { tsScope } from "@linted/ts";
import { decisions } from "./decisions/index.js";
import type * as Exemptions from "./exemptions/index.js";
import { layers } from "./layers.js";
import { OLDEST_PEERS, PEERS, plugins } from "./plugin.js";
import type { RuleOptions } from "./rule-options.generated.js";

const loadExemptions = lazyModule<typeof Exemptions>(import.meta.url, "./exemptions/index.js");

export const reactScope: Scope<"react", RuleOptions> = defineScope({
  name: "react",
  extends: tsScope,
  addsTo: ["js", "ts", "jest"],
  files: ["**", "!**/*.svelte.{js,ts}"],
  extensions: ["js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx"],
  peers: PEERS,
  oldestPeers: OLDEST_PEERS,
  plugins,
  defaults: decisions,
  exemptions: () => loadExemptions().exemptions,
  layers,
});
