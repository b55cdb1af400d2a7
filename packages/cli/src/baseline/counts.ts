import { lstatSync } from "node:fs";
import path from "node:path";
import { codeOf } from "@linted/core/command";
import { groupBy, relativeTo } from "@linted/core/internal";
import type { ESLint } from "eslint";
import { withMessages } from "../results.js";
import type { Baseline } from "./file.js";

/** What a run has found, before any baseline. */
export interface Findings {
  /** The folder from which the baseline's names start. */
  readonly base: string;
  readonly results: readonly ESLint.LintResult[];
  /** The files that have a result, though no rule ran on them. */
  readonly unlinted: ReadonlySet<string>;
  /** For each file, the rules that flags kept from reporting errors. */
  readonly muted: ReadonlyMap<string, ReadonlySet<string>>;
}

/** One rule in one file, where the errors are not as many as recorded. */
export interface Drift {
  readonly name: string;
  readonly ruleId: string;
  readonly recorded: number;
  readonly found: number;
}

function errorCounts({ messages }: ESLint.LintResult): Map<string, number> {
  const errors = messages.flatMap(({ severity, ruleId }) => (severity === 2 && ruleId !== null ? ruleId : []));
  return new Map([...groupBy(errors, (ruleId) => ruleId)].map(([ruleId, same]) => [ruleId, same.length]));
}

/** A file that failed to parse, or a rule that did not run, is no proof that errors are gone. */
export function driftsOf(baseline: Baseline, { base, results, unlinted, muted }: Findings): Drift[] {
  return results
    .filter(({ filePath }) => !unlinted.has(filePath))
    .flatMap((result) => {
      const name = relativeTo(base, result.filePath);
      const counts = errorCounts(result);
      const isJudged = (ruleId: string): boolean =>
        result.fatalErrorCount === 0 && !muted.get(result.filePath)?.has(ruleId);
      return [...(baseline.get(name) ?? [])]
        .map(([ruleId, recorded]) => ({ name, ruleId, recorded, found: counts.get(ruleId) ?? 0 }))
        .filter(
          ({ ruleId, recorded, found }) => found > recorded || ((found < recorded || found === 0) && isJudged(ruleId)),
        );
    });
}

export function isUnused({ recorded, found }: Drift): boolean {
  return found <= recorded;
}

export function withSuppressed(
  baseline: Baseline,
  { base, results }: Findings,
  rules: "all" | readonly string[],
): Baseline {
  const next = new Map(baseline);
  for (const result of results) {
    const name = relativeTo(base, result.filePath);
    const counts = [...errorCounts(result)].filter(([ruleId]) => rules === "all" || rules.includes(ruleId));
    if (counts.length > 0) next.set(name, new Map([...(baseline.get(name) ?? []), ...counts]));
  }
  return next;
}

/** A file behind a broken link, or in a folder that may not be read, can come back with its errors. */
function isGone(file: string): boolean {
  try {
    return lstatSync(file, { throwIfNoEntry: false }) === undefined;
  } catch (error) {
    return codeOf(error) !== "EACCES";
  }
}

/** Lowers the counts of the linted files, and drops the files that are gone. */
export function pruned(baseline: Baseline, findings: Findings): Baseline {
  const next = new Map([...baseline].filter(([name]) => !isGone(path.resolve(findings.base, name))));
  for (const { name, ruleId, found } of driftsOf(next, findings).filter(isUnused)) {
    const rules = new Map([...(next.get(name) ?? []), [ruleId, found]]);
    if (found === 0) rules.delete(ruleId);
    if (rules.size > 0) next.set(name, rules);
    else next.delete(name);
  }
  return next;
}

/**
 * Hides a rule's messages in a file while its errors there are no more than recorded. One more, and all of them show.
 */
export function applied(baseline: Baseline, { base, results }: Findings): ESLint.LintResult[] {
  return results.map((result) => {
    const recorded = baseline.get(relativeTo(base, result.filePath));
    const covered = [...errorCounts(result)]
      .filter(([ruleId, found]) => found <= (recorded?.get(ruleId) ?? 0))
      .map(([ruleId]) => ruleId);
    if (covered.length === 0) return result;
    const hidden = covered
      .flatMap((ruleId) => result.messages.filter((message) => message.ruleId === ruleId))
      .map((message) => ({ ...message, suppressions: [{ kind: "file", justification: "" }] }));
    const left = result.messages.filter(({ ruleId }) => !covered.includes(ruleId ?? ""));
    return withMessages({ ...result, suppressedMessages: [...result.suppressedMessages, ...hidden] }, left);
  });
}
