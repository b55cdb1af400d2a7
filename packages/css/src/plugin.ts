import type { ESLint } from "eslint";
import { noUnknownKeywords } from "./rules/no-unknown-keywords.js";
import { format } from "./rules/format/index.js";

const plugin: ESLint.Plugin = {
  meta: { name: "linted-css" },
  rules: { format, "no-unknown-keywords": noUnknownKeywords },
};

export default plugin;
