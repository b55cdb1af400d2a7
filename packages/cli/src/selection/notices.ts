import { existsSync } from "node:fs";
import path from "node:path";
import {
  collectedPlans,
  configFilesIn,
  configOf,
  isWithin,
  legacyConfigsIn,
  nearestPlan,
  readIfThere,
  shown,
} from "@linted/core/command";
import { relativeTo } from "@linted/core/internal";
import type { Batch } from "./select.js";
import { inquire } from "./setup.js";

const MOST_NAMES = 3;

function listed(files: readonly string[]): string {
  const rest = files.length - MOST_NAMES;
  return files.slice(0, MOST_NAMES).map(shown).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** A config that calls `linted()` itself has a plan of its own. Any other may import one, which its files then show. */
async function usesLinted(configFile: string, { setup, sources }: Batch): Promise<boolean> {
  const folder = path.dirname(configFile);
  if (collectedPlans().length === 0) return false;
  if (nearestPlan(folder)?.project.root === folder) return true;
  const own = sources.filter((source) => isWithin(folder, source.path));
  return inquire(setup, async (eslint) => {
    for (const source of own) {
      const config = await configOf(eslint, source.path);
      if (Object.keys(config?.plugins ?? {}).some((prefix) => prefix.startsWith("linted-"))) return true;
    }
    return own.length === 0;
  });
}

/** Says which of the run's config files leave linted out. */
export async function unusedNotice(batches: readonly Batch[]): Promise<string | undefined> {
  const foreign = new Set<string>();
  for (const batch of batches) {
    const { configFile, root } = batch.setup;
    if (configFile === undefined) continue;
    const plan = nearestPlan(root);
    for (const file of new Set([configFile, ...(plan ? configFilesIn(plan) : [])])) {
      if (!(await usesLinted(file, batch))) foreign.add(file);
    }
  }
  if (foreign.size === 0) return undefined;
  return (
    `None of linted's rules ran under ${listed([...foreign])}, which does not use linted. ` +
    `To rewrite the config, run "linted init --migrate" in its folder.`
  );
}

/** A config that names a legacy one has taken it over, as those that `init` writes do. */
function unreadIn({ setup: { root, configFile }, sources }: Batch): string[] {
  const plan = nearestPlan(root);
  const ignoreFile = path.join(root, ".eslintignore");
  const found = plan ? legacyConfigsIn(plan.project) : [ignoreFile].filter((file) => existsSync(file));
  if (found.length === 0) return [];
  const configText = configFile === undefined ? "" : (readIfThere(configFile) ?? "");
  return (
    found
      // Oxlint may well run beside a config that someone wrote.
      .filter((file) => configFile === undefined || !path.basename(file).startsWith(".oxlintrc"))
      .filter(
        (file) =>
          !configText.includes(path.basename(file) === "package.json" ? "eslintConfig" : relativeTo(root, file)),
      )
      .filter((file) => sources.some((source) => isWithin(path.dirname(file), source.path)))
  );
}

/** Says which legacy configs bear on the run's files, and go unread. */
export function legacyNotice(batches: readonly Batch[]): string | undefined {
  const unread = [...new Set(batches.flatMap(unreadIn))];
  if (unread.length === 0) return undefined;
  const cure = batches.every(({ setup }) => setup.configFile === undefined)
    ? `"linted init" carries the settings over.`
    : "Move what you need into the config, and delete the rest.";
  return `Legacy configs are no longer supported, so this run did not read ${listed(unread)}. ${cure}`;
}
