import { inOutline } from "@linted/core";

/** Resolves configs without loading our plugins, where the config allows it. One that brings the same plugins does not. */
export async function quickly<Value>(work: () => Promise<Value>): Promise<Value> {
  return inOutline(work).catch(work);
}
