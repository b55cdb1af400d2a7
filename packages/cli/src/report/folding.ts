import type { Plan } from "@linted/core";
import { layoutRulesOf, nearestPlan } from "@linted/core/command";
import type { Linter } from "eslint";
import { styleOf } from "../house-style.js";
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
  /** The option that ends them, as code. */
  readonly format: string;
  /** The results without them. */
  readonly rest: Report["results"];
}

async function foldingIn(report: Report, plan: Plan, setup: Setup, layoutCount: number): Promise<Folding | undefined> {
  const { familyOf, toSource } = await import("@linted/init");
  const cacheVersion = report.call.usesCache ? report.version : undefined;
  const { format, ends } = await styleOf(plan, { setup, cacheVersion });
  let count = 0;
  const rest = report.results.map((result) => {
    const ruleIds = ends[familyOf(result.filePath, plan) ?? ""] ?? [];
    const kept = result.messages.filter(({ ruleId }) => !ruleIds.includes(ruleId ?? ""));
    count += result.messages.length - kept.length;
    return withMessages(result, kept);
  });
  return 2 * count > layoutCount ? { count, format: toSource(format), rest } : undefined;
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
