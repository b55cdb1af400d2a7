import path from "node:path";
import type { Plan } from "@linted/core";
import { Failure, sum } from "@linted/core/command";
import { type Product, relativeTo } from "@linted/core/internal";
import { setUp } from "@linted/init";
import { withSuppressed } from "../baseline/counts.js";
import { BASELINE_NAME, readBaseline, writeBaseline } from "../baseline/file.js";
import { readArguments } from "../call/arguments.js";
import { INIT_FLAGS } from "../call/flags.js";
import { readLintCall } from "../call/lint-call.js";
import { styleOf } from "../house-style.js";
import { writeSafely } from "../io/files.js";
import { select } from "../selection/select.js";
import { configFileAbove, projectAbove, setupFinder, setupOf } from "../selection/setup.js";
import { findProblems } from "./lint.js";

/** The allowances of the baseline at a plan's root. */
function recordedUnder({ project: { root } }: Plan): (file: string) => ReadonlyMap<string, number> {
  const baseline = readBaseline(path.join(root, BASELINE_NAME));
  return (file) => baseline.get(relativeTo(root, file)) ?? new Map();
}

export async function init(product: Product, argv: readonly string[]): Promise<number> {
  const { has, positionals } = readArguments(argv, INIT_FLAGS);
  if (positionals.length > 0) throw new Failure(`"linted init" takes no path. Run it in the project's folder.`);
  const root = projectAbove(process.cwd());
  const baselineFile = path.join(root, BASELINE_NAME);
  const call = readLintCall(["--no-error-on-unmatched-pattern"], root);

  await setUp({
    product,
    root,
    configFile: configFileAbove(root),
    baselineFile,
    migrates: has("migrate"),
    asksNothing: has("yes"),
    isDryRun: has("dry-run"),
    write: writeSafely,
    async filesToLint(plan) {
      const setup = plan && setupOf(plan);
      const { batches } = await select(call, setup ? () => setup : setupFinder(product, call));
      return batches.flatMap(({ sources }) => sources).map((source) => source.path);
    },
    async formatOf(plan, settled) {
      const cacheVersion = has("dry-run") ? undefined : product.version;
      return (await styleOf(plan, { settled, recordedIn: recordedUnder(plan), cacheVersion })).format;
    },
    async lint() {
      const findings = await findProblems(product, call);
      const baseline = withSuppressed(new Map(), findings, "all");
      const counts = [...baseline.values()].flatMap((rules) => [...rules.values()]);
      const recordable = sum(counts, (count) => count);
      return { results: findings.results, recordable, record: async () => writeBaseline(baselineFile, baseline) };
    },
  });
  return 0;
}
