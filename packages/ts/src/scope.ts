import { defineScope, lazyPlugin, type Scope } from "@linted/core";
import { jsScope } from "@linted/js";
import { loadCompiler } from "./compiler.js";
import { parserLayers, TYPED_FILES } from "./parser/layers.js";
import { typesProcessor } from "./parser/processor.js";
import { policyLayers } from "./policy/layers.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { tsDefaults, tsLayers, tsSafeguards } from "./rules/index.js";

const loadPlugin = lazyPlugin(import.meta.url, "@typescript-eslint/eslint-plugin");

export const tsScope: Scope<"ts", RuleOptions> = defineScope({
  name: "ts",
  extends: jsScope,
  extensions: ["ts", "mts", "cts", "tsx"],
  typedFiles: TYPED_FILES,
  plugins: {
    "@typescript-eslint": (project) => {
      loadCompiler();
      return loadPlugin(project);
    },
  },
  defaults: tsDefaults,
  layers: context => [...parserLayers(context), ...tsLayers(context), ...policyLayers(context)],
  safeguards: context => ({ ...tsSafeguards(context), processor: typesProcessor }),
});
