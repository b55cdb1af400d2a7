import {
  type Context,
  type Layer,
  lazyModule,
  lazyPlugin,
  optionalPlugin,
  pedantic,
  type Plugins,
  prefixed,
  type Preset,
  restriction,
  style,
  suspicious,
} from "@linted/core";
import { limitsLayer } from "./limits.js";
import type * as PolicyPlugin from "./plugin.js";

const loadPlugin = lazyModule<typeof PolicyPlugin>(import.meta.url, "./plugin.js");
const ours: Plugins = { "linted-policy": () => loadPlugin().plugin };

const presets: Partial<Record<Preset, (context: Context) => Layer>> = {
  naming: () => ({ purpose: "preset-naming", plugins: ours, rules: { "linted-policy/names": style() } }),

  limits: () => limitsLayer,

  imports: () => ({
    purpose: "preset-imports",
    plugins: ours,
    rules: {
      "linted-policy/import-order": style(),
      "linted-policy/export-order": style(),
    },
  }),

  docs: ({ project }) => ({
    purpose: "preset-docs",
    plugins: { ...ours, jsdoc: optionalPlugin(import.meta.url, project, { name: "eslint-plugin-jsdoc", major: 62, wantedBy: 'the "docs" preset' }) },
    rules: {
      "linted-policy/todo-reference": pedantic(),
      ...prefixed("jsdoc", {
        "require-jsdoc": pedantic({
          publicOnly: true,
          // The fix would write an empty comment.
          enableFixer: false,
          require: { ArrowFunctionExpression: true, ClassDeclaration: true, ClassExpression: true, FunctionDeclaration: true, FunctionExpression: true },
          contexts: [
            "TSEnumDeclaration",
            "TSInterfaceDeclaration",
            "TSTypeAliasDeclaration",
            "Program > ExportNamedDeclaration[declaration.kind='const']:not([declaration.declarations.0.init.type=/(Function|Class)Expression$/])",
          ],
        }),
        "check-param-names": suspicious({ checkDestructured: false, disableMissingParamChecks: true }),
        "check-tag-names": suspicious({ definedTags: ["alpha", "beta", "defaultValue", "experimental", "packageDocumentation", "remarks", "typeParam"], enableFixer: false }),
        "no-blank-blocks": suspicious(),
        "valid-types": suspicious(),
      }),
    },
  }),

  smells: ({ project }) => ({
    purpose: "preset-smells",
    plugins: { sonarjs: optionalPlugin(import.meta.url, project, { name: "eslint-plugin-sonarjs", major: 4, wantedBy: 'the "smells" preset, which "ai" includes,' }) },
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
    plugins: { "@eslint-community/eslint-comments": lazyPlugin(import.meta.url, "@eslint-community/eslint-plugin-eslint-comments") },
    rules: prefixed("@eslint-community/eslint-comments", {
      "no-unlimited-disable": restriction(),
      "require-description": restriction({ ignore: ["eslint-enable", "exported", "global", "globals"] }),
    }),
  }),
};

function boundaryLayers({ project, settings: { boundaries } }: Context): Layer[] {
  if (Object.keys(boundaries).length === 0) return [];
  return [{ purpose: "boundaries", plugins: ours, rules: { "linted-policy/boundaries": restriction({ root: project.root, boundaries }) } }];
}

/** The presets and boundaries that the user asked for, as they concern any script. */
export function policyLayers(context: Context): Layer[] {
  return [...[...context.settings.presets].flatMap(name => presets[name]?.(context) ?? []), ...boundaryLayers(context)];
}
