import type { ESLint } from "eslint";
import { noUnknownKeywords } from "./findings/no-unknown-keywords.js";
import { format } from "./format/rule.js";

const plugin: ESLint.Plugin = {
  meta: { name: "linted-css" },
  rules: { format, "no-unknown-keywords": noUnknownKeywords },
};

export default plugin;
