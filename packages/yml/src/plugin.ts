import type { ESLint } from "eslint";
import { yamlLanguage } from "./upstream/language.js";
import { braceSpacing } from "./rules/brace-spacing.js";
import { indent } from "./rules/indent.js";
import { noFalseSpace } from "./rules/no-false-space.js";
import { noUndefinedAlias } from "./rules/no-undefined-alias.js";
import { schema } from "./rules/schema.js";
import { whitespace } from "./rules/whitespace.js";

const plugin: ESLint.Plugin = {
  meta: { name: "linted-yml" },
  languages: { yaml: yamlLanguage },
  rules: {
    "brace-spacing": braceSpacing,
    indent,
    "no-false-space": noFalseSpace,
    "no-undefined-alias": noUndefinedAlias,
    schema,
    whitespace,
  },
};

export default plugin;
