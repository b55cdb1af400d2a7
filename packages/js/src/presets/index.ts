import {
  lazyModule,
  lazyPlugin,
  optionalPlugin,
  pedantic,
  prefixed,
  restriction,
  safeFix,
  style,
  suspicious,
} from "@linted/core";
import type { Context, Layer, Plugins, Preset } from "@linted/core";
import { docsDecisions } from "./docs.js";
import { limitsLayer } from "./limits.js";
import type * as PresetPlugin from "./plugin.js";

const JSDOC = { name: "eslint-plugin-jsdoc", major: 62, wantedBy: 'the "docs" preset' };
const SONARJS = { name: "eslint-plugin-sonarjs", major: 4, wantedBy: 'the "smells" preset, which "ai" includes,' };

const ASKED_FOR = "the preset asks for this order, and nothing crosses an import that is there for its effects";

const loadPlugin = lazyModule<typeof PresetPlugin>(import.meta.url, "./plugin.js");
const ours: Plugins = { "linted-policy": () => loadPlugin().plugin };

const presets: Partial<Record<Preset, (context: Context) => Layer>> = {
  naming: () => ({ purpose: "preset-naming", plugins: ours, rules: { "linted-policy/names": style() } }),

  limits: () => limitsLayer,

  imports: () => ({
    purpose: "preset-imports",
    plugins: ours,
    rules: {
      "linted-policy/import-order": safeFix(ASKED_FOR, style()),
      "linted-policy/export-order": safeFix(ASKED_FOR, style()),
    },
  }),

  docs: ({ project }) => ({
    purpose: "preset-docs",
    plugins: { ...ours, jsdoc: optionalPlugin(import.meta.url, project, JSDOC) },
    rules: docsDecisions,
  }),

  smells: ({ project }) => ({
    purpose: "preset-smells",
    plugins: { sonarjs: optionalPlugin(import.meta.url, project, SONARJS) },
    rules: prefixed("sonarjs", {
      "cognitive-complexity": pedantic(15),
      "no-all-duplicated-branches": suspicious(),
      "no-duplicated-branches": suspicious(),
      "no-identical-expressions": suspicious(),
      "no-identical-functions": suspicious(),
    }),
  }),

  ai: () => ({
    purpose: "preset-ai",
    plugins: {
      "@eslint-community/eslint-comments": lazyPlugin(
        import.meta.url,
        "@eslint-community/eslint-plugin-eslint-comments",
      ),
    },
    rules: prefixed("@eslint-community/eslint-comments", {
      "no-unlimited-disable": restriction(),
      "require-description": restriction({ ignore: ["eslint-enable", "exported", "global", "globals"] }),
    }),
  }),
};

function boundaryLayers({ project, settings: { boundaries } }: Context): Layer[] {
  if (Object.keys(boundaries).length === 0) return [];
  return [
    {
      purpose: "boundaries",
      plugins: ours,
      rules: { "linted-policy/boundaries": restriction({ root: project.root, boundaries }) },
    },
  ];
}

/** The presets and boundaries that the user asked for, as they concern any script. */
export function presetLayers(context: Context): Layer[] {
  return [
    ...[...context.settings.presets].flatMap((name) => presets[name]?.(context) ?? []),
    ...boundaryLayers(context),
  ];
}
