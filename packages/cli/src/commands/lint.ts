import path from "node:path";
import { counted, Failure, messageOf, print, shown, sum } from "@linted/core/command";
import type { Product } from "@linted/core/internal";
import type { ESLint, Linter } from "eslint";
import {
  allowedIn,
  type Baselines,
  driftsIn,
  merged,
  noBaselines,
  readBaselines,
  updateBaselines,
} from "../baseline/baselines.js";
import { applied, type Findings, isUnused } from "../baseline/counts.js";
import { withoutRulesOff } from "../baseline/rules-off.js";
import type { LintCall } from "../call/lint-call.js";
import { withTwins } from "../config/twins.js";
import { engineFor } from "../engines.js";
import { styled } from "../house-style.js";
import { writeSafely } from "../io/files.js";
import { complain, WATCHED } from "../io/terminal.js";
import { type FileResult, type Fixing, mayFix } from "../job/job.js";
import { loadFormat } from "../report/formats.js";
import { startProgress } from "../report/progress.js";
import type { Report } from "../report/report.js";
import { isIgnoredFile, UNCONFIRMED_DIRECTIVE, withMessages } from "../results.js";
import { legacyNotice, unusedNotice } from "../selection/notices.js";
import { type Batch, select } from "../selection/select.js";
import { setupFinder } from "../selection/setup.js";
import type { Tuning } from "../selection/tuning.js";

interface Run extends Findings {
  readonly batches: readonly Batch[];
}

/**
 * As in ESLint 10, a rule with an entry for a file is not fixed there: old code stays as it is until someone takes it
 * on.
 */
function fixLimits({ quiet }: LintCall, baselines: Baselines): Pick<Fixing, "heldIn" | "isQuiet"> {
  return { isQuiet: quiet, heldIn: (file) => new Set(allowedIn(baselines, file).keys()) };
}

async function tuned(batches: readonly Batch[], call: LintCall, { scopes }: Product): Promise<Tuning> {
  const { suppresses = "all" } = call.baseline;
  const namesRules = call.adjustments.length + call.suggestionsOf.length + call.keptWarnings.length > 0;
  if (!namesRules && suppresses === "all") return { batches, muted: new Map() };
  return (await import("../selection/tuning.js")).tune(batches, call, scopes);
}

async function writeFixes(linted: readonly FileResult[]): Promise<void> {
  const failures: string[] = [];
  for (const {
    result: { filePath, output },
    fixedFrom,
  } of linted) {
    if (output !== undefined) {
      await writeSafely(filePath, output, fixedFrom).catch((error: unknown) => failures.push(messageOf(error)));
    }
  }
  if (failures.length > 0) throw new Failure(failures.join("\n"));
}

/** Selects the files, lints them and writes their fixes. */
export async function findProblems(product: Product, call: LintCall, baselines = noBaselines(call)): Promise<Run> {
  const selection = await select(call, setupFinder(product, call));
  const selected: Batch[] = [];
  for (const batch of selection.batches) {
    const setup = await styled(batch.setup, product, call);
    selected.push(setup === batch.setup ? batch : { setup, sources: batch.sources });
  }
  const { batches, muted } = await tuned(selected, call, product);
  const suggestionsOf = withTwins(call.suggestionsOf, product.scopes);
  const settings = {
    fixing: { applies: call.fixes, types: call.fixTypes, ...fixLimits(call, baselines), suggestionsOf },
    runsWarnings: !call.quiet || call.maxWarnings !== undefined || call.deniesWarnings,
    allowsInlineConfig: call.allowsInlineConfig,
    debugs: call.debugs,
  };

  const engine = engineFor(product, call);
  const progress = startProgress(sum(batches, ({ sources }) => sources.length));
  const linted: FileResult[][] = [];
  try {
    for (const batch of batches) linted.push(await engine({ ...batch, ...settings, onLinted: progress.advance }));
  } finally {
    progress.end();
  }
  if (!call.isDryRun) await writeFixes(linted.flat());

  const results = [...selection.ignored, ...linted.flat().map(({ result }) => result)].sort((one, other) =>
    one.filePath < other.filePath ? -1 : 1,
  );
  const skipped = linted
    .flat()
    .filter(({ isSkipped }) => isSkipped)
    .map(({ result }) => result);
  const unlinted = new Set([...selection.ignored, ...skipped].map(({ filePath }) => filePath));
  return { base: baselines.base, results, unlinted, muted, batches };
}

function errorsOnly(results: readonly ESLint.LintResult[]): ESLint.LintResult[] {
  const isError = ({ severity }: Linter.LintMessage): boolean => severity === 2;
  return results
    .filter(({ errorCount }) => errorCount > 0)
    .map((result) =>
      withMessages(
        { ...result, suppressedMessages: result.suppressedMessages.filter(isError) },
        result.messages.filter(isError),
      ),
    );
}

function warningVerdict(
  results: readonly ESLint.LintResult[],
  call: LintCall,
  { scopes }: Product,
): string | undefined {
  // A hook names whatever is staged, and an ignored file among those is no fault.
  const warnings = results
    .filter((result) => !isIgnoredFile(result))
    .flatMap(({ messages }) => messages)
    .filter(({ severity, messageId }) => severity === 1 && messageId !== UNCONFIRMED_DIRECTIVE);
  const kept = withTwins(call.keptWarnings, scopes);
  const denied = call.deniesWarnings ? warnings.filter(({ ruleId }) => !kept.has(ruleId ?? "")) : [];
  if (denied.length > 0) return `--deny-warnings fails the run on ${counted(denied.length, "warning")}.`;
  const { maxWarnings = Infinity } = call;
  return warnings.length > maxWarnings
    ? `Too many warnings: ${warnings.length}, where --max-warnings allows ${maxWarnings}.`
    : undefined;
}

function unusedVerdict({ drifts }: Report, file: string): string | undefined {
  const unused = drifts.filter(isUnused);
  const [first] = unused;
  if (!first) return undefined;
  const gone = counted(
    sum(unused, ({ recorded, found }) => recorded - found),
    "error",
  );
  return (
    `${shown(file)} allows ${gone} more than there are, such as ${first.ruleId} in ${first.name}.\n` +
    "Keep the gain with --prune-suppressions, or add --pass-on-unpruned-suppressions."
  );
}

export async function lint(product: Product, call: LintCall): Promise<number> {
  const format = await loadFormat(call);
  const before = await readBaselines(call);

  const run = await findProblems(product, call, before);
  const updatedBaselines = await updateBaselines(before, run, run.batches, call);
  const baselines = updatedBaselines.length > 0 ? await readBaselines(call) : before;
  const baseline = merged(baselines, run);
  const results = applied(baseline, run);

  const notice = await unusedNotice(run.batches);
  const isForPeople = call.format === "human";
  for (const text of [legacyNotice(run.batches), isForPeople ? undefined : notice]) {
    if (text !== undefined) complain(text);
  }

  const report: Report = {
    call,
    version: product.version,
    batches: run.batches,
    lintedCount: results.length - run.unlinted.size,
    all: results,
    results: call.quiet ? errorsOnly(results) : results,
    drifts: await withoutRulesOff(driftsIn(baselines, run), run.batches, run.base),
    hasBaseline: baseline.size + baselines.own.size > 0,
    updatedBaselines,
    notice,
    canFix: (file, message) => mayFix(fixLimits(call, baselines), file, message),
  };
  const output = await format(report);
  if (call.outputFile === undefined) print(output);
  else await writeSafely(path.resolve(call.cwd, call.outputFile), output);

  if (WATCHED in process.env) process.send?.((await import("../report/changes.js")).sightingsOf(report));

  const tooManyWarnings = warningVerdict(results, call, product);
  const unused = call.baseline.failsOnUnused ? unusedVerdict(report, baselines.file) : undefined;
  for (const verdict of [tooManyWarnings, unused]) {
    if (verdict !== undefined) complain(verdict);
  }
  const hasFatal = results.some(({ fatalErrorCount }) => fatalErrorCount > 0);
  if (unused !== undefined || (call.failsOnFatal && hasFatal)) return 2;
  return tooManyWarnings !== undefined || results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
}
