import type { ESLint } from "eslint";
import { yamlLanguage } from "./upstream/language.js";
import { braceSpacing } from "./rules/brace-spacing.js";
import { indent } from "./rules/indent.js";
import { noFalseSpace } from "./rules/no-false-space.js";
import { noUndefinedAlias } from "./rules/no-undefined-alias.js";
import { schema } from "./rules/schema.js";
import { whitespace } from "./rules/whitespace.js";
import { noMissingActions, noMissingScripts, noUndefinedNames, validWorkflow } from "./rules/workflows.js";

const plugin: ESLint.Plugin = {
  meta: { name: "linted-yml" },
  languages: { yaml: yamlLanguage },
  rules: {
    "brace-spacing": braceSpacing,
    indent,
    "no-false-space": noFalseSpace,
    "no-missing-actions": noMissingActions,
    "no-missing-scripts": noMissingScripts,
    "no-undefined-alias": noUndefinedAlias,
    "no-undefined-names": noUndefinedNames,
    schema,
    "valid-workflow": validWorkflow,
    whitespace,
  },
};

export default plugin;
