// The entry of the process that `isolated` starts.
import { once } from "node:events";
import { messageOf } from "@linted/core/command";
import { readEslintrc } from "./readers/eslintrc.js";
import { readXo } from "./readers/xo.js";
import { resolveFlat } from "./resolution.js";
import { tryOut } from "./trial.js";

export const TASKS = { readEslintrc, readXo, resolveFlat, tryOut };

export type Answer = { readonly failure: string } | { readonly value: unknown };

const [{ task, input }] = (await once(process, "message")) as [{ task: keyof typeof TASKS; input: never }];
try {
  process.send?.({ value: await TASKS[task](input) } satisfies Answer);
} catch (error) {
  process.send?.({ failure: messageOf(error) } satisfies Answer);
}
