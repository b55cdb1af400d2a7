import type { ESLint } from "eslint";
import { boundaries } from "./boundaries.js";
import { classNames } from "./class-names.js";
import { exportOrder, importOrder } from "./module-order.js";
import { todoReference } from "./todo-reference.js";

export const plugin: ESLint.Plugin = {
  meta: { name: "linted-policy" },
  rules: {
    boundaries,
    "class-names": classNames,
    "export-order": exportOrder,
    "import-order": importOrder,
    "todo-reference": todoReference,
  },
};
