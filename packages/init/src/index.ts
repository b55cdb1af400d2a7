import type { Host } from "./host.js";

export { houseStyle } from "./style/house-style.js";
export type { StyleRequest } from "./style/house-style.js";
export type { HouseStyle } from "./style/infer.js";
export { familyOf } from "./style/sample.js";
export { toSource } from "./text/source.js";

/** A run that only infers a style does not wait for the readers of old configs. */
export async function setUp(host: Host): Promise<void> {
  await (await import("./init.js")).init(host);
}
