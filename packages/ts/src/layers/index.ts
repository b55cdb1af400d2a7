import { type Context, type Layer, off, type Settings } from "@linted/core";
import { TYPED_FILES } from "../files.js";
import { presetLayers } from "../presets/index.js";
import { parserLayers } from "./parser.js";
import { testLayers } from "./tests.js";

const COMPILER_CHECKS = off("the compiler checks it, and knows more");

const typescript: Layer = {
  purpose: "typescript",
  files: TYPED_FILES,
  rules: {
    "@typescript-eslint/no-redeclare": COMPILER_CHECKS,
    "array-callback-return": COMPILER_CHECKS,
    "constructor-super": COMPILER_CHECKS,
    "getter-return": COMPILER_CHECKS,
    "no-obj-calls": COMPILER_CHECKS,
    "no-this-before-super": COMPILER_CHECKS,
    "no-undef": COMPILER_CHECKS,
  },
};

const javascript: Layer = {
  purpose: "javascript",
  files: ["**/*.{js,mjs,cjs,jsx,cts}"],
  rules: { "@typescript-eslint/no-require-imports": off("the file may be CommonJS") },
};

/** The parser would take the top level for the global scope, where `let name` assigns to `window.name`. */
const commonjs: Layer = {
  purpose: "commonjs",
  files: ["**/*.cjs"],
  languageOptions: { parserOptions: { ecmaFeatures: { globalReturn: true } } },
};

const declarations: Layer = {
  purpose: "declarations",
  files: ["**/*.d.{ts,mts,cts}", "**/*.d.*.ts"],
  rules: {
    "@typescript-eslint/no-empty-object-type": off("an empty interface is there to be merged"),
    "@typescript-eslint/no-extraneous-class": off("the class is defined elsewhere"),
    "@typescript-eslint/no-unused-vars": off("other files use what is declared"),
    "@typescript-eslint/triple-slash-reference": off("an import would make the file a module"),
    "no-var": off("only a var becomes a property of globalThis"),
  },
};

/** These overlap with a typed rule whose options differ, so they cannot be its twins. */
const overlaps: Layer = {
  purpose: "overlaps",
  files: TYPED_FILES,
  rules: {
    "no-async-promise-executor": off("no-misused-promises covers it"),
    "no-new-func": off("no-implied-eval covers it"),
  },
};

/** The rules that run on JavaScript, and that the compiler or a type-aware rule stands in for in TypeScript. */
export function javaScriptOnlyRules({ typeAware }: Pick<Settings, "typeAware">): string[] {
  return [typescript, ...(typeAware ? [overlaps] : [])].flatMap(({ rules = {} }) => Object.keys(rules));
}

export function layers(context: Context): Layer[] {
  return [
    ...parserLayers(context),
    typescript,
    javascript,
    commonjs,
    declarations,
    ...testLayers(context),
    ...(context.settings.typeAware ? [overlaps] : []),
    ...presetLayers(context),
  ];
}
