import type { ESLint } from "eslint";
import { noStrayEndTags } from "./findings/no-stray-end-tags.js";
import { format } from "./format/rule.js";
import { language } from "./language/language.js";

const plugin: ESLint.Plugin = {
  meta: { name: "linted-html" },
  languages: { html: language },
  rules: { format, "no-stray-end-tags": noStrayEndTags },
};

export default plugin;
