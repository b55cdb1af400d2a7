import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { type Plan, PLAN_CHANNEL } from "@linted/core";
import type { Linter } from "eslint";
import { isWithin } from "../io/paths.js";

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

/** The plan whose processor is in the file's config, or else the one that is rooted nearest to the file. */
export function planFor(file: string, config?: Pick<Linter.Config, "processor">): Plan | undefined {
  const owner = config?.processor === undefined ? undefined : plans.find(plan => plan.configs.some(({ processor }) => processor === config.processor));
  return owner ?? plans
    .filter(({ project }) => isWithin(project.root, file))
    .toSorted((one, other) => one.project.root.length - other.project.root.length)
    .at(-1);
}
