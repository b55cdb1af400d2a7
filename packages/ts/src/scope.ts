import { defineScope, lazyPlugin, type Scope } from "@linted/core";
import { jsScope } from "@linted/js";
import { parserLayers } from "./parser/layers.js";
import { tsDefaults, tsLayers } from "./rules/index.js";

export const tsScope: Scope<"ts"> = defineScope({
  name: "ts",
  extends: jsScope,
  extensions: ["ts", "mts", "cts", "tsx"],
  typedFiles: ["**/*.{ts,mts,cts,tsx}"],
  plugins: { "@typescript-eslint": lazyPlugin(import.meta.url, "@typescript-eslint/eslint-plugin") },
  defaults: tsDefaults,
  layers: context => [...parserLayers(context), ...tsLayers(context)],
});
