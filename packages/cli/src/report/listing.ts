// How a person is shown findings: with their code, one to a line, or folded by rule.
import { columns, counted, printable, shown } from "@linted/core/command";
import { groupBy, memoizeWeakly, withoutBom } from "@linted/core/internal";
import type { ESLint } from "eslint";
import type picocolors from "picocolors";
import { codeFrame } from "./code-frame.js";
import { type Finding, sentencesOf } from "./findings.js";
import { placeOf } from "./report.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface Page {
  readonly colors: Colors;
  readonly width: number;
}

const linesOf = memoizeWeakly(({ filePath, source, output }: ESLint.LintResult) => {
  // Only scripts end a line at the Unicode separators.
  const lineEnd = /\.[cm]?[jt]sx?$/u.test(filePath) ? /\r\n|[\n\r\u2028\u2029]/u : /\r\n|[\n\r]/u;
  return withoutBom(output ?? source ?? "").split(lineEnd);
});

export function locationOf(finding: Finding): string {
  const place = placeOf(finding);
  const file = printable(shown(finding.result.filePath));
  return place ? `${file}:${place.line}:${place.column}` : file;
}

export function fixNote({ isFixable }: Finding): string {
  return isFixable ? "fixable" : "manual";
}

export function headline(finding: Finding, { colors: { bold, dim, red, yellow } }: Page): string {
  const level = finding.severity === 2 ? red("error") : yellow("warning");
  const traits = [printable(finding.ruleId ?? ""), `(${fixNote(finding)})`].filter(Boolean).join(" ");
  return [bold(locationOf(finding)), level, sentencesOf(finding)[0], dim(traits)].join("  ");
}

/** With the code around it, and its help. */
export function inFull(finding: Finding, page: Page): string[] {
  const { colors, width } = page;
  const marker = finding.severity === 2 ? colors.red : colors.yellow;
  const help = sentencesOf(finding).slice(1).join(" ");
  return [
    headline(finding, page),
    ...codeFrame(linesOf(finding.result), finding, { gutter: colors.dim, marker, width }),
    ...(help === "" ? [] : [`  help: ${help}`]),
    "",
  ];
}

/** Some of many findings, the first of each rule before the second of any. So a common rule cannot bury a rare one. */
export function sampleOf(findings: readonly Finding[], size: number): Set<Finding> {
  const ranked = [...groupBy(findings, ({ ruleId }) => ruleId).values()].flatMap((own) => [...own.entries()]);
  return new Set(
    ranked
      .sort(([one], [other]) => one - other)
      .slice(0, size)
      .map(([, finding]) => finding),
  );
}

/** One row for each rule, the most common first. */
export function byRule(findings: readonly Finding[]): string[] {
  const groups = [...groupBy(findings, ({ ruleId }) => ruleId ?? "(no rule)")].sort(
    ([oneId, one], [otherId, other]) => other.length - one.length || (oneId < otherId ? -1 : 1),
  );
  const digits = String(groups[0]?.[1].length).length;
  return columns(
    groups.map(([ruleId, own]) => {
      const files = new Set(own.map(({ result }) => result)).size;
      const fixable = own.filter(({ isFixable }) => isFixable).length;
      const notes = [counted(files, "file"), ...(fixable > 0 ? [`${fixable} fixable`] : [])];
      return [String(own.length).padStart(digits), printable(ruleId), notes.join(", ")];
    }),
  );
}
