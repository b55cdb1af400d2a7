import type { ESLint } from "eslint";
import { boundaries } from "./boundaries.js";
import { exportOrder, importOrder } from "./module-order.js";
import { names } from "./names.js";
import { todoReference } from "./todo-reference.js";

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
