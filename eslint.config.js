import linted from "./packages/linted/dist/index.js";

const COMPILER_USER = String.raw`/^(typescript(-eslint)?|ts-api-utils|@typescript-eslint\u002F(parser|eslint-plugin|utils|typescript-estree)|svelte-eslint-parser|eslint-plugin-(svelte|jest))$/`;
const ALLOWED_CALL = "[callee.name=/^(module|plugin)WithCompiler$/], [callee.property.name=/^(resolve|includes|has)$/]";

export default [
  ...linted({ ignores: ["example/"], jest: ["**/test/**/*.ts", "tools/testkit/**"] }),
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["packages/ts/src/compiler.ts", "packages/jest/src/scope.ts"],
    rules: {
      "no-restricted-syntax": ["error", {
        selector: `:matches(ImportDeclaration[importKind="value"], ImportExpression, CallExpression:not(${ALLOWED_CALL})) > Literal[value=${COMPILER_USER}]`,
        message: "This requires `typescript`, and may get a copy that it cannot use. Load it through packages/ts/src/compiler.ts.",
      }],
    },
  },
];
