import type { ESLint } from "eslint";
import { indentOperands } from "./rules/indent-operands.js";
import { statementPerLine } from "./rules/statement-per-line.js";

const plugin: ESLint.Plugin = {
  meta: { name: "linted-js" },
  rules: { "indent-operands": indentOperands, "statement-per-line": statementPerLine },
};

export default plugin;
