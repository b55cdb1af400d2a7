import type { ESLint } from "eslint";
import { readIfThere } from "../io/files.js";
import { isPassedOver } from "../reasoning/blocks.js";
import { configOf } from "../reasoning/rules.js";
import type { Batch } from "../selection/select.js";
import { createESLint } from "../selection/setup.js";
import { allowedIn, type Baselines } from "./baselines.js";

/** The baselined files that have no messages only because no rule ran, such as one that is now marked as generated. */
export async function skippedFiles(
  batches: readonly Batch[],
  results: readonly ESLint.LintResult[],
  baselines: Baselines,
): Promise<string[]> {
  const silent = new Set(results.filter(({ messages }) => messages.length === 0).map(({ filePath }) => filePath));
  const skipped: string[] = [];
  for (const { setup, sources } of batches) {
    let eslint: ESLint | undefined;
    for (const { path } of sources.filter(source => silent.has(source.path))) {
      if (allowedIn(baselines, path).size === 0) continue;
      const config = await configOf(eslint ??= createESLint(setup), path);
      if (!config || isPassedOver(path, readIfThere(path) ?? "", config)) skipped.push(path);
    }
  }
  return skipped;
}
