import { configOf, type ResolvedConfig, severityOf } from "@linted/core/command";
import type { ESLint } from "eslint";

/** The files that each resolved config is for. Those that are not linted are left out. */
export async function configsOf(eslint: ESLint, files: readonly string[]): Promise<Map<ResolvedConfig, string[]>> {
  const groups = new Map<ResolvedConfig, string[]>();
  for (const file of files) {
    const config = await configOf(eslint, file);
    if (!config) continue;
    if (!groups.has(config)) groups.set(config, []);
    groups.get(config)?.push(file);
  }
  return groups;
}

export function rulesOnIn(configs: Iterable<ResolvedConfig>): string[] {
  const entries = [...configs].flatMap(({ rules = {} }) => Object.entries(rules));
  return [...new Set(entries.filter(([, entry]) => severityOf(entry) > 0).map(([ruleId]) => ruleId))];
}
