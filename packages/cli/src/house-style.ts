import type { Plan } from "@linted/core";
import { planBehind } from "@linted/core/command";
import type { Product } from "@linted/core/internal";
import type { HouseStyle, StyleRequest } from "@linted/init";
import { allowedIn, readBaselines } from "./baseline/baselines.js";
import { openStore } from "./cache/store.js";
import type { LintCall } from "./call/lint-call.js";
import { inquire, type Setup, setupOf } from "./selection/setup.js";

interface Wishes extends Pick<StyleRequest, "recordedIn" | "settled"> {
  /** Tells which files are ignored, where more than the plan does. */
  readonly setup?: Setup;
  /** The product's version, or nothing where the cache is not to be used. */
  readonly cacheVersion?: string;
}

/** Has `@linted/init` read the project's style from its code. */
export async function styleOf(
  plan: Plan,
  { setup = setupOf(plan), cacheVersion, ...rest }: Wishes,
): Promise<HouseStyle> {
  const { houseStyle } = await import("@linted/init");
  return houseStyle({
    ...rest,
    plan,
    inquire: async (work) => inquire(setup, work),
    store: cacheVersion === undefined ? undefined : openStore(plan.project.root, "style", cacheVersion),
  });
}

/** Where there is no config file, the `linted()` that stands in for one takes the project's own style. */
export async function styled(setup: Setup, product: Product, call: LintCall): Promise<Setup> {
  if (setup.configFile !== undefined) return setup;
  const { overrideConfig } = setup.options;
  const plan = planBehind(setup.root, overrideConfig.find(({ processor }) => processor) ?? {});
  if (!plan) return setup;

  // The flags of one run must not change the style, so neither its ignores nor --no-suppressions count.
  const baselines = await readBaselines({ ...call, baseline: { ...call.baseline, isUsed: true } }).catch(
    () => undefined,
  );
  const { format } = await styleOf(plan, {
    cacheVersion: call.usesCache && !call.stdin ? product.version : undefined,
    recordedIn: baselines && ((file) => allowedIn(baselines, file)),
  });
  if (Object.keys(format).length === 0) return setup;

  const flagged = overrideConfig.filter((config) => !plan.configs.includes(config));
  const standIn = { root: setup.root, edition: plan.settings.edition, format };
  const configs = [...product.factory(standIn), ...flagged];
  return { ...setup, standIn, options: { ...setup.options, overrideConfig: configs } };
}
