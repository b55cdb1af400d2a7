import { type Context, type Layer, off } from "@linted/core";
import { testLayers } from "../decisions/tests.js";

const TYPESCRIPT = ["**/*.{ts,mts,cts,tsx}"];

const COMPILER_CHECKS = off("the compiler checks it, and knows more");

const typescript: Layer = {
  purpose: "typescript",
  files: TYPESCRIPT,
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
  files: TYPESCRIPT,
  rules: {
    "no-async-promise-executor": off("no-misused-promises covers it"),
    "no-new-func": off("no-implied-eval covers it"),
  },
  // no-constant-condition reports these, also in a loose project, where the typed rule is silent.
  exemptions: [{ rules: /\/no-unnecessary-condition$/u, applies: flagged => /^!*(?:true|false|null|\d+|"[^"]*"|'[^']*')$/u.test(flagged) }],
};

const ONLY_NO_DEPRECATED = /^Unused eslint-disable .* from '@typescript-eslint\/no-deprecated'\)/u;

/** The rule passes over a package's own deprecations, and a comment may stand there for the stock rule. */
const deprecations: Layer = {
  purpose: "deprecations",
  exemptions: [{ rules: /^$/u, applies: (_flagged, _file, { message }) => ONLY_NO_DEPRECATED.test(message) }],
};

export function tsLayers(context: Context): Layer[] {
  const withTypes = context.settings.typeAware ? [overlaps, deprecations] : [];
  return [typescript, javascript, commonjs, declarations, ...testLayers(context), ...withTypes];
}
