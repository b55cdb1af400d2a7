import { type Context, correctness, type Embedding, type Layer, off } from "@linted/core";
import { typedParser, typeOptions } from "@linted/ts";
import { COMPONENTS } from "../files.js";
import { toolsImporter } from "../parser/installation.js";
import { componentParser, moduleParser } from "../parser/index.js";
import { versionLayers } from "./versions.js";

const RUNES = ["$bindable", "$derived", "$effect", "$host", "$inspect", "$props", "$state"];

const READ_TO_TRACK = off("a value is read so that an effect depends on it");
const INDENTED_BY_SVELTE = off("svelte/indent covers it");

function scripts({ project }: Context): Layer {
  return {
    purpose: "scripts",
    languageOptions: {
      // This serves svelte-eslint-parser itself, should a later config put it in place of our parsers.
      get parserOptions() {
        return { parser: { ts: typedParser(project), js: typedParser(project) } };
      },
    },
    rules: {
      "@typescript-eslint/no-meaningless-void-operator": READ_TO_TRACK,
      "@typescript-eslint/no-unused-expressions": READ_TO_TRACK,
    },
  };
}

function modules({ project }: Context): Layer {
  return {
    purpose: "modules",
    ignores: COMPONENTS,
    languageOptions: {
      globals: Object.fromEntries(RUNES.map((rune) => [rune, "readonly"])),
      get parser() {
        return moduleParser(project);
      },
    },
  };
}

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
        return toolsImporter(project) === undefined ? typedParser(project) : componentParser(project);
      },
      parserOptions: typeOptions(context),
    },
    rules: {
      "@stylistic/indent": INDENTED_BY_SVELTE,
      "no-self-assign": off("`list = list` tells Svelte that the list changed"),
      "no-useless-assignment": off("the markup and the parent read what the script assigns"),
    },
  };
}

/** The rule that reports unused directives also applies the others, so it outlives its category. */
const quietDirectives: Layer = {
  purpose: "directives",
  rules: { "svelte/comment-directive": correctness({ reportUnusedDisableDirectives: false }) },
};

export const styleBlocks: Embedding = {
  scope: "css",
  since: 2,
  layers: [
    {
      purpose: "style-blocks",
      rules: {
        "linted-css/format": off("the printer owns the layout"),
        "linted-css/no-unknown-pseudos": correctness({ tools: ["modules"] }),
      },
    },
  ],
};

export function layers(context: Context): Layer[] {
  const ofVersions = versionLayers(context.project);
  const always = [scripts(context), modules(context), runeTests, components(context), ...ofVersions];
  return context.settings.severities.suspicious === "off" ? [...always, quietDirectives] : always;
}
