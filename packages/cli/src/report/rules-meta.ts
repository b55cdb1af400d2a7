import { configOf, ruleIn } from "@linted/core/command";
import type { Rule } from "eslint";
import { createESLint } from "../selection/setup.js";
import type { Report } from "./report.js";

/** The `meta` of each rule that has a finding. */
export async function rulesMetaOf({ batches, results }: Report): Promise<Map<string, Rule.RuleMetaData>> {
  const ruleIdsByFile = new Map(
    results.map(({ filePath, messages, suppressedMessages }) => [
      filePath,
      [...messages, ...suppressedMessages].flatMap(({ ruleId }) => ruleId ?? []),
    ]),
  );
  const metas = new Map<string, Rule.RuleMetaData>();
  for (const { setup, sources } of batches) {
    const eslint = createESLint(setup);
    for (const { path } of sources) {
      for (const ruleId of new Set(ruleIdsByFile.get(path))) {
        const config = metas.has(ruleId) ? undefined : await configOf(eslint, path);
        const meta = config && ruleIn(config, ruleId)?.meta;
        if (meta) metas.set(ruleId, meta);
      }
    }
  }
  return metas;
}
