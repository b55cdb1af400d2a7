import { configOf, severityOf } from "@linted/core/command";
import { groupBy, relativeTo } from "@linted/core/internal";
import { blocksOf } from "../config/blocks.js";
import { preferringOutline } from "../config/outline.js";
import type { Batch } from "../selection/select.js";
import { createESLint } from "../selection/setup.js";
import type { Drift } from "./counts.js";

/** Of the drifts of each file, those whose rule is on neither in the file nor in one of its blocks. */
async function thoseOff(byName: ReadonlyMap<string, Drift[]>, batch: Batch, base: string): Promise<Drift[]> {
  const eslint = createESLint(batch.setup);
  const found: Drift[] = [];
  for (const { path, text } of batch.sources) {
    const drifts = byName.get(relativeTo(base, path));
    const config = drifts && (await configOf(eslint, path));
    if (!drifts || !config) continue;
    const configs = [config, ...(await blocksOf(eslint, path, config, text)).map((block) => block.config)];
    found.push(...drifts.filter(({ ruleId }) => configs.every(({ rules }) => severityOf(rules?.[ruleId]) === 0)));
  }
  return found;
}

/** An entry for a rule that is off is no proof that errors are gone, and an upgrade may have turned the rule off. */
export async function withoutRulesOff(drifts: Drift[], batches: readonly Batch[], base: string): Promise<Drift[]> {
  const byName = groupBy(
    drifts.filter(({ found }) => found === 0),
    ({ name }) => name,
  );
  if (byName.size === 0) return drifts;
  const lists: Drift[][] = [];
  for (const batch of batches) lists.push(await preferringOutline(async () => thoseOff(byName, batch, base)));
  const off = new Set(lists.flat());
  return drifts.filter((drift) => !off.has(drift));
}
