import { type Context, correctness, type Embedding, inFolder, type Layer, lazyModule, off } from "@linted/core";
import { typedParser, typeOptions } from "@linted/ts";
import { promisesLayer } from "../exemptions/promises.js";
import type * as Parser from "../parser/index.js";
import { autoImportLayers, nuxtFolders } from "./auto-imports.js";
import { versionLayers } from "./versions.js";

const loadParser = lazyModule<typeof Parser>(import.meta.url, "../parser/index.js");

export const styleBlocks: Embedding = {
  scope: "css",
  layers: [{ purpose: "style-blocks", rules: { "linted-css/format": off("the printer owns the layout") } }],
};

/** This serves vue-eslint-parser itself, should a later config put it in place of our parser. */
function scripts({ project }: Context): Layer {
  return {
    purpose: "scripts",
    languageOptions: {
      get parserOptions() {
        const parser = typedParser(project);
        const parseForESLint = (code: string, options: object): unknown =>
          parser.parseForESLint(code, { ...options, programs: undefined });
        return { parser: { "<template>": { parseForESLint }, js: parser } };
      },
    },
  };
}

function components(context: Context): Layer {
  return {
    purpose: "components",
    languageOptions: {
      // The parser declares Vue's own macros. This one is the router's.
      globals: { definePage: "readonly" },
      get parser() {
        return loadParser().componentParser(context.project);
      },
      parserOptions: typeOptions(context),
    },
    rules: { "no-useless-assignment": off("the template reads what the script assigns") },
  };
}

function routes({ project }: Context): Layer {
  const nuxtApps = nuxtFolders(project).map((folder) => inFolder(folder));
  return {
    purpose: "routes",
    files: ["**/{layouts,pages,views}/**", "**/{error,index}.vue", ...nuxtApps],
    rules: { "vue/multi-word-component-names": off("the path names the route, or is part of the component's name") },
  };
}

/** The rule that reports unused directives also applies the others, so it outlives its category. */
const quietDirectives: Layer = { purpose: "directives", rules: { "vue/comment-directive": correctness() } };

export function layers(context: Context): Layer[] {
  const { project, settings } = context;
  const always = [scripts(context), components(context), routes(context), ...versionLayers(project)];
  return settings.severities.suspicious === "off" ? [...always, quietDirectives] : always;
}

export function lends({ project, settings }: Context): Record<string, Layer[]> {
  const lent = settings.scopes.has("vue") ? [promisesLayer, ...autoImportLayers(project)] : [];
  return { js: lent, ts: lent, jest: lent, vue: lent };
}
