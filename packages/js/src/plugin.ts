import type { ESLint } from "eslint";
import { importRules } from "./rules/import-rules.js";
import { indentOperands } from "./rules/indent-operands.js";
import { statementPerLine } from "./rules/statement-per-line.js";

const plugin: ESLint.Plugin = {
  meta: { name: "linted-js" },
  rules: { ...importRules, "indent-operands": indentOperands, "statement-per-line": statementPerLine },
};

export default plugin;
