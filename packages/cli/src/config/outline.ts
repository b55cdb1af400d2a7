import { inOutline } from "@linted/core";
import { ESLint } from "eslint";

/** Resolves configs without loading a rule, where the config allows it. One that brings the same plugins does not. */
export async function preferringOutline<Value>(work: () => Promise<Value>): Promise<Value> {
  return inOutline(work, ESLint.defaultConfig[0]?.plugins?.["@"]).catch(work);
}
