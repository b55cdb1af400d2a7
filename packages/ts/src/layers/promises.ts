import { type Context, correctness, type Layer, lazyModule, type Plugins, type Scope, typeAware } from "@linted/core";
import { lazy } from "@linted/core/internal";
import { NODE_TEST_CALLS } from "../decisions/typed.js";
import { promiseExemptions } from "../exemptions/promises.js";
import type * as Parser from "../parser/javascript.js";
import { typeOptions } from "./parser.js";

const loadParser = lazyModule<typeof Parser>(import.meta.url, "../parser/javascript.js");

/** A tool's settings await nothing, and their imports bring in the types of the whole tool. */
const SETTINGS_FILES = ["**/*.@(config|conf).*", "**/.*"];

/** Where JavaScript expects no result, that is only inferred, and no contract. */
const ONLY_ARGUMENTS = {
  arguments: true,
  attributes: false,
  inheritedMethods: false,
  properties: false,
  returns: false,
  variables: false,
};

/** What this scope lends to plain JavaScript: the two rules about promises, with inferred types. */
export function promiseLayers(context: Context, plugins: Plugins, surveyTypes: Scope["surveyTypes"]): Layer[] {
  if (!context.settings.typeAware) return [];
  const parser = lazy(() => loadParser().parserWithTypes(context.project));
  return [
    {
      purpose: "promises",
      since: 2,
      files: ["**/*.{js,mjs,cjs,jsx}"],
      ignores: SETTINGS_FILES,
      plugins,
      surveyTypes,
      languageOptions: {
        get parser() {
          return parser();
        },
        parserOptions: { tsconfigRootDir: context.project.root, ...typeOptions(context) },
      },
      rules: typeAware({
        "@typescript-eslint/no-floating-promises": correctness({ allowForKnownSafeCalls: [NODE_TEST_CALLS] }),
        "@typescript-eslint/no-misused-promises": correctness({ checksVoidReturn: ONLY_ARGUMENTS }),
      }),
      exemptions: promiseExemptions,
    },
  ];
}
