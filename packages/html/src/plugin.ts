import type { ESLint } from "eslint";
import { noStrayEndTags } from "./rules/no-stray-end-tags.js";
import { format } from "./rules/format/index.js";
import { language } from "./parser/language.js";

const plugin: ESLint.Plugin = {
  meta: { name: "linted-html" },
  languages: { html: language },
  rules: { format, "no-stray-end-tags": noStrayEndTags },
};

export default plugin;
