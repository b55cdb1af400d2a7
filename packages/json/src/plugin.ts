import type { ESLint } from "eslint";
import { braceSpacing } from "./rules/brace-spacing.js";
import { noMissingEntries, noMissingScripts, validExports, validRanges } from "./rules/manifests.js";
import { noComments } from "./rules/no-comments.js";
import { schema } from "./rules/schema.js";
import { validCharacters } from "./rules/valid-characters.js";
import { whitespace } from "./rules/whitespace.js";

const plugin: ESLint.Plugin = {
  meta: { name: "linted-json" },
  rules: {
    "brace-spacing": braceSpacing,
    "no-comments": noComments,
    "no-missing-entries": noMissingEntries,
    "no-missing-scripts": noMissingScripts,
    schema,
    "valid-characters": validCharacters,
    "valid-exports": validExports,
    "valid-ranges": validRanges,
    whitespace,
  },
};

export default plugin;
