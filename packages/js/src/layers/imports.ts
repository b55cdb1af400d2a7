import { type Context, type Layer, off } from "@linted/core";
import { forImportRules } from "../decisions/imports.js";

export const PROJECT_KEY = "linted/project";

const samples: Layer = {
  purpose: "samples",
  since: 2,
  files: [
    "**/?(_|__|test-|test_)@(fixture|template|boilerplate|blueprint|scaffold|skeleton|snippet|stub)?(s)?(__)/**",
    "**/@(testdata|test-data|__testfixtures__|template-*|*-fixtures)/**",
    "**/generators/**/files/**",
    "**/*.@(template|tmpl|tpl).*",
  ],
  ignores: ["**/components/templates/**"],
  rules: forImportRules(off("a fixture or a template is read as text, or runs somewhere else")),
};

export function importLayers({ project }: Context): Layer[] {
  // ESLint merges the objects among the settings, and takes a function as it is.
  return [{ purpose: "imports", settings: { [PROJECT_KEY]: () => project }, since: 2 }, samples];
}
