import { counted, printable, shown, sum } from "@linted/core/command";
import { DEFAULT_EDITION, groupBy, NEWEST_EDITION } from "@linted/core/internal";
import { isUnused } from "../baseline/counts.js";
import type { Finding } from "./findings.js";
import type { Folding } from "./folding.js";
import type { Colors } from "./listing.js";
import type { Report } from "./report.js";
import { unlintedNote } from "./unlinted.js";

const MOST_DRIFTS = 3;
const WORTH_A_BASELINE = 20;
/** Fewer are mended as quickly by hand, and need no reason. */
const WORTH_A_HINT = 5;

/** What the summary says beyond the findings. */
interface Context {
  /** Without those that are folded for their style. */
  readonly findings: readonly Finding[];
  readonly folding?: Folding;
  /** The files that the reader may take for linted. */
  readonly unlinted: readonly string[];
}

/** A path as one word of a shell command. */
function quoted(file: string): string {
  const name = printable(file.startsWith("-") ? `./${file}` : file);
  return /^[\w./@+-]+$/u.test(name) ? name : `'${name.replaceAll("'", String.raw`'\''`)}'`;
}

/** The findings of the rule that has the most, if they are worth a hint. */
function commonest(findings: readonly Finding[]): Finding[] {
  const [most = []] = [...groupBy(findings, ({ ruleId }) => ruleId).values()].sort(
    (one, other) => other.length - one.length,
  );
  return most.length >= WORTH_A_HINT ? most : [];
}

function nextSteps(findings: readonly Finding[], { call, hasBaseline }: Report): string[] {
  const fixable = findings.filter(({ isFixable }) => isFixable).length;
  const held = findings.filter(({ fix, isFixable }) => fix && !isFixable).length;
  const errors = findings.filter(({ severity, ruleId }) => severity === 2 && ruleId !== null).length;
  const byHand = findings.filter(({ fix, ruleId }) => !fix && ruleId !== null && !call.suggestionsOf.includes(ruleId));
  const [manual] = commonest(byHand.filter(({ isLikelyBug }) => !isLikelyBug));
  const suggested = commonest(byHand.filter(({ suggestions }) => suggestions?.length === 1));
  return [
    fixable > 0 && !call.fixes && ["add --fix", `to mend ${counted(fixable, "problem")}`],
    held > 0 && [
      "add --fix --no-suppressions",
      `to mend ${counted(held, "problem")} of baselined rules, and all old code in the run`,
    ],
    suggested.length > 0 && [
      `add --fix-suggestions ${quoted(suggested[0]?.ruleId ?? "")}`,
      `to mend ${counted(suggested.length, "problem")}, which may change behaviour`,
    ],
    errors >= WORTH_A_BASELINE &&
      !hasBaseline && ["add --suppress-all", "to record today's errors, so that only new ones fail"],
    manual && [
      `run linted explain ${quoted(shown(manual.result.filePath))} ${quoted(manual.ruleId ?? "")}`,
      "to see why a rule is on",
    ],
  ]
    .filter((step) => Array.isArray(step))
    .map((step) => `  ${step.join(" ")}`);
}

function baselineNotes({ all, drifts, updatedBaselines }: Report): string[] {
  const hidden = all
    .flatMap(({ suppressedMessages }) => suppressedMessages)
    .filter(({ suppressions }) => suppressions[0]?.kind === "file").length;
  const grown = drifts.filter((drift) => !isUnused(drift));
  const errors = counted(hidden, "known error");
  return [
    ...updatedBaselines.map((file) => `Wrote ${printable(shown(file))}. Commit it.`),
    ...(hidden > 0 ? [`The baseline hides ${errors}.`] : []),
    ...grown
      .slice(0, MOST_DRIFTS)
      .map(({ name, ruleId, recorded, found }) =>
        printable(`${name} has ${found} of ${ruleId} where the baseline allows ${recorded}, so all of them show.`),
      ),
    ...(grown.length > MOST_DRIFTS ? [`The same goes for ${grown.length - MOST_DRIFTS} more.`] : []),
  ];
}

function editionNotes({ batches, call }: Report): string[] {
  if (call.stdin || !batches.some(({ setup }) => setup.configFile === undefined)) return [];
  const { edition = DEFAULT_EDITION } = call;
  const offer = edition < NEWEST_EDITION ? ` Add --edition ${NEWEST_EDITION} to find more bugs.` : "";
  return [`There is no config file, so this is edition ${edition}.${offer}`];
}

function verdict(
  { results, lintedCount: linted, call }: Report,
  bugs: number,
  { bold, green, red, yellow }: Colors,
): string {
  const noun = call.changedSince === undefined ? "file" : "changed file";
  const files = counted(linted, noun);
  const errors = sum(results, ({ errorCount }) => errorCount);
  const warnings = sum(results, ({ warningCount }) => warningCount);
  if (errors + warnings === 0) {
    return green(linted === 0 ? "✓ No files to lint." : `✓ No ${call.quiet ? "errors" : "problems"} in ${files}.`);
  }

  const counts = [
    ...(errors > 0 ? [counted(errors, "error")] : []),
    ...(warnings > 0 ? [counted(warnings, "warning")] : []),
  ].join(" and ");
  const faulty = results.filter(({ messages }) => messages.length > 0).length;
  const where = faulty < linted ? `${faulty} of ${files}` : counted(faulty, noun);
  const line = `${counts} in ${where}: ${counted(bugs, "likely bug")} and ${counted(errors + warnings - bugs, "other")}.`;
  return bold(errors > 0 ? red(`✗ ${line}`) : yellow(`! ${line}`));
}

function foldingNote({ count, format }: Folding): string[] {
  return [
    `${counted(count, "layout problem")} ${count === 1 ? "is" : "are"} folded, since your code has another style than the config.`,
    "To keep that style, give linted() this option. To see them, add --all.",
    `  format: ${printable(format)}`,
    "",
  ];
}

/** The verdict comes last, where the eye rests. */
export function summary(report: Report, { findings, folding, unlinted }: Context, colors: Colors): string[] {
  const { all, call, notice } = report;
  const fixed = all.filter(({ output }) => output !== undefined).length;
  const steps = call.stdin ? [] : nextSteps(findings, report);
  return [
    ...(folding ? foldingNote(folding) : []),
    ...(steps.length > 0 ? ["Next:", ...steps, ""] : []),
    ...(notice === undefined ? [] : [colors.yellow(printable(notice))]),
    ...(unlinted.length > 0 ? [printable(unlintedNote(unlinted))] : []),
    ...[...editionNotes(report), ...baselineNotes(report)].map((note) => colors.dim(note)),
    ...(fixed > 0 ? [`${call.isDryRun ? "Would fix" : "Fixed"} ${counted(fixed, "file")}.`] : []),
    verdict(report, findings.filter(({ isLikelyBug }) => isLikelyBug).length, colors),
  ];
}
