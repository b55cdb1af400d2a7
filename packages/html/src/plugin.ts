import type { ESLint } from "eslint";
import { noDeadLinks } from "./rules/no-dead-links.js";
import { noStrayEndTags } from "./rules/no-stray-end-tags.js";
import { format } from "./rules/format/index.js";
import { language } from "./parser/language.js";

const plugin: ESLint.Plugin = {
  meta: { name: "linted-html" },
  languages: { html: language },
  rules: { format, "no-dead-links": noDeadLinks, "no-stray-end-tags": noStrayEndTags },
};

export default plugin;
