export type { Product } from "@linted/core/internal";
export { run } from "./run.js";
