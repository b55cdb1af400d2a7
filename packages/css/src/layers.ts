import { type Layer, lazyModule, off } from "@linted/core";
import type * as CustomSyntax from "./parser/custom-syntax.js";
import { PREPROCESSORS, type Syntax } from "./files.js";

const loadSyntax = lazyModule<typeof CustomSyntax>(import.meta.url, "./parser/custom-syntax.js");

function reading(syntax: Syntax): Layer["languageOptions"] {
  return {
    get customSyntax() {
      return loadSyntax().customSyntaxOf(syntax);
    },
  };
}

function preprocessor(syntax: Syntax): Layer {
  return {
    purpose: syntax,
    since: 2,
    files: [`**/*.${syntax}`],
    languageOptions: reading(syntax),
    rules: {
      "css/no-invalid-at-rule-placement": off("the compiler puts in what is imported, and moves the rest to the top"),
      "linted-css/format": off("the printer owns the layout"),
      "linted-css/no-missing-parent-rule": off("another file may import this one inside a rule"),
    },
  };
}

export function layers(): Layer[] {
  return [{ purpose: "syntax", languageOptions: reading("css") }, ...PREPROCESSORS.map(preprocessor)];
}
