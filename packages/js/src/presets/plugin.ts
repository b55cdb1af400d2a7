import type { ESLint } from "eslint";
import { boundaries } from "../rules/boundaries.js";
import { exportOrder, importOrder } from "../rules/module-order.js";
import { names } from "../rules/names.js";
import { todoReference } from "../rules/todo-reference.js";

export const plugin: ESLint.Plugin = {
  meta: { name: "linted-policy" },
  rules: {
    boundaries,
    "export-order": exportOrder,
    "import-order": importOrder,
    names,
    "todo-reference": todoReference,
  },
};
