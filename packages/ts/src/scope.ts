import { defineScope, lazyModule, type Scope } from "@linted/core";
import { jsScope } from "@linted/js";
import { pluginWithCompiler } from "./compiler.js";
import { parserLayers, TYPED_FILES } from "./layers/parser.js";
import { policyLayers } from "./presets/index.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { tsDefaults, tsLayers, tsSafeguards } from "./decisions/index.js";
import type * as Survey from "./survey/index.js";

const loadSurvey = lazyModule<typeof Survey>(import.meta.url, "./survey/index.js");

export const tsScope: Scope<"ts", RuleOptions> = defineScope({
  name: "ts",
  extends: jsScope,
  extensions: ["ts", "mts", "cts", "tsx"],
  typedFiles: TYPED_FILES,
  surveyTypes: (project, remember) => loadSurvey().surveyTypes(project, remember),
  plugins: { "@typescript-eslint": pluginWithCompiler(import.meta.url, "@typescript-eslint/eslint-plugin") },
  defaults: tsDefaults,
  layers: context => [...parserLayers(context), ...tsLayers(context), ...policyLayers(context)],
  safeguards: tsSafeguards,
});
