import type { ESLint } from "eslint";
import { print } from "./rules/print.js";

const plugin: ESLint.Plugin = { meta: { name: "linted-format" }, rules: { print } };

export default plugin;
