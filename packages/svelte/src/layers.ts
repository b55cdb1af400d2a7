import { type Context, type Layer, off } from "@linted/core";
import { typedParser, typeOptions } from "@linted/ts";
import { COMPONENTS } from "./files.js";
import { loadParser } from "./load-parser.js";

const RUNES = ["$bindable", "$derived", "$effect", "$host", "$inspect", "$props", "$state"];

const READ_TO_TRACK = off("a value is read so that an effect depends on it");
const INDENTED_BY_SVELTE = off("svelte/indent covers it");

const runes: Layer = {
  purpose: "runes",
  rules: { "@typescript-eslint/no-unused-expressions": READ_TO_TRACK },
};

const runeGlobals: Layer = {
  purpose: "modules",
  ignores: COMPONENTS,
  languageOptions: { globals: Object.fromEntries(RUNES.map(rune => [rune, "readonly"])) },
};

const runeTests: Layer = {
  purpose: "tests",
  files: ["**/*.{test,spec}.{js,ts}"],
  rules: { "svelte/prefer-const": off("the jest scope brings the core rule back") },
};

function components(context: Context): Layer {
  const { project } = context;
  return {
    purpose: "components",
    files: COMPONENTS,
    languageOptions: {
      // Without Svelte, a component is refused before any parser sees it.
      get parser() {
        return loadParser(project)?.componentParser(project) ?? typedParser(project);
      },
      // These serve svelte-eslint-parser itself, should a later config put it in place of ours.
      get parserOptions() {
        return { parser: { ts: typedParser(project), js: typedParser(project) }, ...typeOptions(context) };
      },
    },
    rules: {
      "@stylistic/indent": INDENTED_BY_SVELTE,
      "@stylistic/indent-binary-ops": INDENTED_BY_SVELTE,
      "no-self-assign": off("`list = list` tells Svelte that the list changed"),
      "no-sequences": off("`$: a, b, run()` lists what a statement depends on"),
      "no-useless-assignment": off("the markup and the parent read what the script assigns"),
    },
  };
}

export function svelteLayers(context: Context): Layer[] {
  return [runes, runeGlobals, runeTests, components(context)];
}
