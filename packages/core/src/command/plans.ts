import { subscribe, unsubscribe } from "node:diagnostics_channel";
import path from "node:path";
import type { Linter } from "eslint";
import { PLAN_CHANNEL } from "../factory.js";
import type { Plan } from "../precedence/plan.js";
import { CONFIG_FILE_NAMES } from "../project/folders.js";
import { isWithin } from "./paths.js";

const plans: Plan[] = [];

function keep(plan: unknown): void {
  plans.push(plan as Plan);
}

/** Keeps the plan of each `linted()` that a config calls, until the returned function is called. */
export function collectPlans(): () => void {
  subscribe(PLAN_CHANNEL, keep);
  return () => {
    unsubscribe(PLAN_CHANNEL, keep);
  };
}

export function collectedPlans(): readonly Plan[] {
  return plans;
}

export function nearestPlan(file: string): Plan | undefined {
  return plans
    .filter(({ project }) => isWithin(project.root, file))
    .toSorted((one, other) => one.project.root.length - other.project.root.length)
    .at(-1);
}

/**
 * The plan behind a file's config. Every scope sets a processor, which tells its plan unless the user has put in
 * another.
 */
export function planBehind(file: string, { processor }: Pick<Linter.Config, "processor">): Plan | undefined {
  if (processor === undefined) return undefined;
  return plans.find(({ configs }) => configs.some((config) => config.processor === processor)) ?? nearestPlan(file);
}

/** The config files that a plan's walk over its project came by. */
export function configFilesIn({ project: { root, files } }: Plan): string[] {
  return files.filter((file) => CONFIG_FILE_NAMES.includes(path.basename(file))).map((file) => path.join(root, file));
}
