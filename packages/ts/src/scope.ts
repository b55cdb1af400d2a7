import { defineScope, lazyModule, type Scope } from "@linted/core";
import { jsScope } from "@linted/js";
import { pluginWithCompiler } from "./compiler.js";
import { decisions } from "./decisions/index.js";
import type * as Exemptions from "./exemptions/index.js";
import { TYPED_FILES } from "./files.js";
import { layers } from "./layers/index.js";
import { promiseLayers } from "./layers/promises.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { safeguards } from "./safeguards.js";
import type * as Survey from "./survey/index.js";

const loadExemptions = lazyModule<typeof Exemptions>(import.meta.url, "./exemptions/index.js");
const loadSurvey = lazyModule<typeof Survey>(import.meta.url, "./survey/index.js");

const surveyTypes: Scope["surveyTypes"] = (project, remember) => loadSurvey().surveyTypes(project, remember);
const plugins = { "@typescript-eslint": pluginWithCompiler(import.meta.url, "@typescript-eslint/eslint-plugin") };

export const tsScope: Scope<"ts", RuleOptions> = defineScope({
  name: "ts",
  extends: jsScope,
  extensions: ["ts", "mts", "cts", "tsx"],
  typedFiles: TYPED_FILES,
  surveyTypes,
  plugins,
  defaults: decisions,
  exemptions: () => loadExemptions().exemptions,
  layers,
  lends: (context) => ({ js: promiseLayers(context, plugins, surveyTypes) }),
  safeguards,
});
