import { type Layer, lazyModule } from "@linted/core";
import type * as Syntax from "./parser/custom-syntax.js";

const syntax = lazyModule<typeof Syntax>(import.meta.url, "./parser/custom-syntax.js");

const syntaxLayer: Layer = {
  purpose: "syntax",
  languageOptions: {
    get customSyntax() {
      return syntax().customSyntax;
    },
  },
};

export function layers(): Layer[] {
  return [syntaxLayer];
}
