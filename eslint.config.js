import linted from "./packages/linted/dist/index.js";

const NEED_THE_COMPILER = [
  "typescript(-eslint)?",
  "ts-api-utils",
  "@typescript-eslint.(parser|eslint-plugin|utils|typescript-estree)",
  "svelte-eslint-parser",
  "eslint-plugin-(svelte|jest)",
];
const ALLOWED_CALL = "[callee.name=/^(module|plugin)WithCompiler$/], [callee.property.name=/^(resolve|includes|has)$/]";
const LOAD = `:matches(ImportDeclaration[importKind="value"], ImportExpression, CallExpression:not(${ALLOWED_CALL}))`;

// Scopes, rules and exemptions see the disk only through the project, which records what each verdict rests on.
const OUTSIDE_THE_DOOR = [
  // These reach no verdict.
  "{bench,scripts,test,tools}/**",
  "packages/*/test/**",
  "packages/{cli,init}/src/**",
  "packages/core/src/command/**",
  // The door itself.
  "packages/core/src/project/**",
  // These keep records of their own, which are part of a verdict's key.
  "packages/format/src/settings/**",
  "packages/ts/src/{programs,survey}/**",
];
const WITH_FILES_OF_THEIR_OWN = [
  "packages/core/src/{schemas/remote,structure/rule}.ts",
  "packages/css/src/rules/format/malva.ts",
  "packages/svelte/src/upstream/mirror.ts",
];

export default [
  ...linted({
    edition: 2,
    format: "prettier",
    markdown: true,
    rules: { curly: ["error", "multi-line"] },
    boundaries: {
      "node:fs": [...OUTSIDE_THE_DOOR, ...WITH_FILES_OF_THEIR_OWN],
      "@linted/core/disk": OUTSIDE_THE_DOOR,
      "@linted/core/command": ["packages/{cli,init}/src/**"],
      "../project/disk.js": ["packages/core/src/{loading/plugin,schemas/remote}.ts"],
      "../../project/disk.js": [],
    },
    ignores: ["example/"],
    jest: ["**/test/**/*.ts", "tools/testkit/**"],
  }),
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["packages/ts/src/compiler.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: `${LOAD} > Literal[value=/^(${NEED_THE_COMPILER.join("|")})$/]`,
          message: "Load this through packages/ts/src/compiler.ts, or it may get a TypeScript that it cannot use.",
        },
      ],
    },
  },
];
