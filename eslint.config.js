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

export default [
  ...linted({
    format: "prettier",
    markdown: true,
    rules: { curly: ["error", "multi-line"] },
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
