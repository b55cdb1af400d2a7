import type { ESLint } from "eslint";
import { braceSpacing } from "./rules/brace-spacing.js";
import { noComments } from "./rules/no-comments.js";
import { schema } from "./rules/schema.js";
import { validCharacters } from "./rules/valid-characters.js";
import { whitespace } from "./rules/whitespace.js";

const plugin: ESLint.Plugin = {
  meta: { name: "linted-json" },
  rules: {
    "brace-spacing": braceSpacing,
    "no-comments": noComments,
    schema,
    "valid-characters": validCharacters,
    whitespace,
  },
};

export default plugin;
