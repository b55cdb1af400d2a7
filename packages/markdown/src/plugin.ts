import type { Project } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import type { ESLint } from "eslint";
import { noDeadLinks } from "./rules/no-dead-links.js";
import { validFrontMatter } from "./rules/valid-front-matter.js";
import { languageFor } from "./upstream/language.js";

export const pluginFor: (project: Project) => ESLint.Plugin = memoizeWeakly((project: Project) => ({
  // The rules of @eslint/markdown run only on a language of their own namespace.
  meta: { name: "linted-markdown", namespace: "markdown" },
  languages: { gfm: languageFor(project) },
  rules: { "no-dead-links": noDeadLinks(project), "valid-front-matter": validFrontMatter },
}));
