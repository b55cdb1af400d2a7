import { allowedIn, readBaselines } from "../baseline/baselines.js";
import type { LintCall } from "../call/lint-call.js";
import { planBehind } from "../config/plans.js";
import type { Product } from "../product.js";
import { type Setup, setupOf } from "../selection/setup.js";
import { houseStyle } from "./house-style.js";

/** Puts the project's own style into the `linted()` that stands in for a config file. */
export async function inHouseStyle(setup: Setup, product: Product, call: LintCall): Promise<Setup> {
  const { overrideConfig } = setup.options;
  const plan = planBehind(setup.root, overrideConfig.find(({ processor }) => processor) ?? {});
  if (!plan) return setup;

  // The flags of one run must not change the style, so neither its ignores nor --no-suppressions count.
  const baselines = await readBaselines({ ...call, baseline: { ...call.baseline, isUsed: true } }).catch(
    () => undefined,
  );
  const { format } = await houseStyle({
    plan,
    setup: setupOf(plan),
    cacheVersion: call.usesCache && !call.stdin ? product.version : undefined,
    recordedIn: baselines && ((file) => allowedIn(baselines, file)),
  });
  if (Object.keys(format).length === 0) return setup;

  const flagged = overrideConfig.filter((config) => !plan.configs.includes(config));
  const styled = [...product.factory({ root: setup.root, format }), ...flagged];
  return { ...setup, options: { ...setup.options, overrideConfig: styled } };
}
