import { type Context, type Layer, lazyModule, off } from "@linted/core";
import type * as Parser from "../parser/index.js";
import { presetLayers } from "../presets/index.js";
import { environmentLayers } from "./environments.js";
import { sampleLayer } from "./imports.js";

const loadParser = lazyModule<typeof Parser>(import.meta.url, "../parser/index.js");

export function loadScriptParser(): typeof Parser.parser {
  return loadParser().parser;
}

const parserLayer: Layer = {
  purpose: "parser",
  languageOptions: {
    get parser() {
      return loadScriptParser();
    },
  },
};

const componentLayer: Layer = {
  purpose: "components",
  ignores: ["**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}"],
  rules: { "linted-js/indent-operands": off("the language around the script indents it") },
};

export function layers(context: Context): Layer[] {
  return [parserLayer, componentLayer, ...environmentLayers(context), sampleLayer, ...presetLayers(context)];
}
