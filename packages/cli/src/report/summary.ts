import { columns, counted, printable, shown, sum } from "@linted/core/command";
import { DEFAULT_EDITION, groupBy, NEWEST_EDITION } from "@linted/core/internal";
import type { Linter } from "eslint";
import type picocolors from "picocolors";
import { isUnused } from "../baseline/counts.js";
import type { Folding } from "./folding.js";
import type { Report } from "./report.js";
import { unlintedNote } from "./unlinted.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

const MOST_RULES = 15;
const MOST_DRIFTS = 3;
const WORTH_A_BASELINE = 20;

interface Finding extends Linter.LintMessage {
  readonly file: string;
  readonly isFixable: boolean;
}

/** What the summary says beyond the findings. */
interface Context {
  readonly folding?: Folding;
  /** The files that the reader may take for linted. */
  readonly unlinted: readonly string[];
}

function byRule(findings: readonly Finding[]): string[] {
  const groups = [
    ...groupBy(findings, ({ ruleId, fatal }) => ruleId ?? (fatal ? "(could not be linted)" : "(no rule)")),
  ].sort(([oneId, one], [otherId, other]) => other.length - one.length || (oneId < otherId ? -1 : 1));
  const digits = String(groups[0]?.[1].length).length;
  const rows = groups.slice(0, MOST_RULES).map(([ruleId, own]) => {
    const fixable = own.filter(({ isFixable }) => isFixable).length;
    return [String(own.length).padStart(digits), printable(ruleId), fixable > 0 ? `${fixable} fixable` : ""];
  });
  const rest = groups.slice(MOST_RULES);
  return [
    ...columns(rows),
    ...(rest.length > 0
      ? [`  and ${sum(rest, ([, own]) => own.length)} from ${counted(rest.length, "more rule")}`]
      : []),
  ];
}

/** A path as one word of a shell command. */
function quoted(file: string): string {
  const name = printable(file.startsWith("-") ? `./${file}` : file);
  return /^[\w./@+-]+$/u.test(name) ? name : `'${name.replaceAll("'", String.raw`'\''`)}'`;
}

function nextSteps(findings: readonly Finding[], { call, hasBaseline }: Report): string[] {
  const fixable = findings.filter(({ isFixable }) => isFixable).length;
  const held = findings.filter(({ fix, isFixable }) => fix && !isFixable).length;
  const errors = findings.filter(({ severity, ruleId }) => severity === 2 && ruleId !== null).length;
  const manual = findings.find(({ fix, ruleId }) => !fix && ruleId !== null);
  const [suggested] = [
    ...groupBy(
      findings.filter(({ fix, suggestions }) => !fix && suggestions?.length === 1),
      ({ ruleId }) => ruleId ?? "",
    ),
  ]
    .filter(([ruleId]) => !call.suggestionsOf.includes(ruleId))
    .sort(([, one], [, other]) => other.length - one.length);
  return columns(
    [
      fixable > 0 && !call.fixes && ["add --fix", `to mend ${counted(fixable, "problem")}`],
      held > 0 && [
        "add --fix --no-suppressions",
        `to mend ${counted(held, "problem")} of baselined rules, and all old code in the run`,
      ],
      suggested && [
        `add --fix-suggestions ${quoted(suggested[0])}`,
        `to mend ${counted(suggested[1].length, "problem")}, which may change behaviour`,
      ],
      errors >= WORTH_A_BASELINE &&
        !hasBaseline && ["add --suppress-all", "to record today's errors, so that only new ones fail"],
      manual && [
        `run linted explain ${quoted(shown(manual.file))} ${quoted(manual.ruleId ?? "")}`,
        "to see why a rule is on",
      ],
    ].filter((step) => Array.isArray(step)),
  );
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

function verdict({ results, lintedCount: linted, call }: Report, { bold, green, red, yellow }: Colors): string {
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
  return bold(errors > 0 ? red(`✗ ${counts} in ${where}.`) : yellow(`! ${counts} in ${where}.`));
}

function foldingNote({ count, format }: Folding): string[] {
  return [
    `${counted(count, "layout problem")} ${count === 1 ? "is" : "are"} folded, since your code has another style than the config.`,
    "To keep that style, give linted() this option. To see them, add --format stylish.",
    `  format: ${printable(format)}`,
    "",
  ];
}

export function summary(report: Report, { folding, unlinted }: Context, colors: Colors): string[] {
  const { results, all, call, canFix, notice } = report;
  const findings = (folding?.rest ?? results).flatMap(({ filePath: file, messages }) =>
    messages.map((message) => ({ ...message, file, isFixable: message.fix !== undefined && canFix(file, message) })),
  );
  const fixed = all.filter(({ output }) => output !== undefined).length;
  const steps = call.stdin ? [] : nextSteps(findings, report);
  return [
    ...(findings.length > 0 ? [...byRule(findings), ""] : []),
    ...(folding ? foldingNote(folding) : []),
    ...(fixed > 0 ? [`${call.isDryRun ? "Would fix" : "Fixed"} ${counted(fixed, "file")}.`] : []),
    verdict(report, colors),
    ...(notice === undefined ? [] : [colors.yellow(printable(notice))]),
    ...(unlinted.length > 0 ? [printable(unlintedNote(unlinted))] : []),
    ...[...editionNotes(report), ...baselineNotes(report)].map((note) => colors.dim(note)),
    ...(steps.length > 0 ? ["", "Next:", ...steps] : []),
  ];
}
