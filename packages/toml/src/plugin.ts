import type { ESLint } from "eslint";
import { schema } from "./rules/schema.js";

const plugin: ESLint.Plugin = { meta: { name: "linted-toml" }, rules: { schema } };

export default plugin;
