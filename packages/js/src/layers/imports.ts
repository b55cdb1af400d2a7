import { type Layer, off } from "@linted/core";
import { forImportRules } from "../decisions/imports.js";

export const sampleLayer: Layer = {
  purpose: "samples",
  since: 2,
  files: [
    "**/?(_|__|test-|test_)@(fixture|template|boilerplate|blueprint|scaffold|skeleton|snippet|stub)?(s)?(__)/**",
    "**/@(testdata|test-data|__testfixtures__|template-*|*-fixtures)/**",
    "**/generators/**/files/**",
    "**/*.@(template|tmpl|tpl).*",
    "**/@(bin|scripts)/template.*",
  ],
  ignores: ["**/components/templates/**"],
  rules: forImportRules(off("a fixture or a template is read as text, or runs somewhere else")),
};
