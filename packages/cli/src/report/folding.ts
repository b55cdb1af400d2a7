import type { FormatOptions, Plan } from "@linted/core";
import type { Linter } from "eslint";
import { nearestPlan } from "../config/plans.js";
import { layoutRulesOf } from "../config/rules.js";
import { withMessages } from "../results.js";
import type { Setup } from "../selection/setup.js";
import { coveredFolders, type Report } from "./report.js";

/** Fewer findings are quickly read. */
const FEWEST_TO_FOLD = 5;
/** A style that does not fit shows all over. Below this share of files, it is not worth the search. */
const LEAST_SHARE_OF_FILES = 0.1;

/** The layout findings that stem from a setting. */
export interface Folding {
  readonly count: number;
  /** The option that ends them. */
  readonly format: FormatOptions;
  /** The results without them. */
  readonly rest: Report["results"];
}

async function foldingIn(report: Report, plan: Plan, setup: Setup, layoutCount: number): Promise<Folding | undefined> {
  const [{ houseStyle }, { familyOf }] = await Promise.all([
    import("../style/house-style.js"),
    import("../style/sample.js"),
  ]);
  const { format, ends } = await houseStyle({
    plan,
    setup,
    cacheVersion: report.call.usesCache ? report.version : undefined,
  });
  let count = 0;
  const rest = report.results.map((result) => {
    const ruleIds = ends[familyOf(result.filePath, plan) ?? ""] ?? [];
    const kept = result.messages.filter(({ ruleId }) => !ruleIds.includes(ruleId ?? ""));
    count += result.messages.length - kept.length;
    return withMessages(result, kept);
  });
  return 2 * count > layoutCount ? { count, format, rest } : undefined;
}

/** Looks for a better `format` only where a written config has drawn many layout findings. */
export async function foldingOf(report: Report): Promise<Folding | undefined> {
  const { batches, results, lintedCount, hasBaseline } = report;
  const [batch, ...others] = batches;
  const plan = batch?.setup.configFile === undefined ? undefined : nearestPlan(batch.setup.root);
  if (!batch || !plan || others.length > 0 || hasBaseline || coveredFolders(report).length === 0) return undefined;

  const layoutRules = layoutRulesOf(plan.scopes);
  const isLayout = ({ ruleId }: Linter.LintMessage): boolean => layoutRules.has(ruleId ?? "");
  const layoutCount = results.flatMap(({ messages }) => messages).filter(isLayout).length;
  const faultyCount = results.filter(({ messages }) => messages.some(isLayout)).length;
  if (layoutCount < FEWEST_TO_FOLD || faultyCount < LEAST_SHARE_OF_FILES * lintedCount) return undefined;
  return foldingIn(report, plan, batch.setup, layoutCount);
}
