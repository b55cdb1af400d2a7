export type { Product } from "./product.js";
export { run } from "./run.js";
