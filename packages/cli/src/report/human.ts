import { printable, shown, sum } from "@linted/core/command";
import { withoutBom } from "@linted/core/internal";
import type { ESLint, Linter } from "eslint";
import picocolors from "picocolors";
import { isIgnoredFile } from "../results.js";
import { codeFrame } from "./code-frame.js";
import { foldingOf } from "./folding.js";
import { type Format, placeOf, type Report } from "./report.js";
import { type Colors, summary } from "./summary.js";
import { unlintedSources } from "./unlinted.js";

/** Past this many findings, frames would bury one another. */
const MOST_FRAMES = 50;

function headline(file: string, message: Linter.LintMessage, { bold, dim, red, yellow }: Colors): string {
  const place = placeOf(message);
  const location = place ? `${file}:${place.line}:${place.column}` : file;
  const level = message.severity === 2 ? red("error") : yellow("warning");
  const text = printable(message.message.trim().replaceAll(/\s*\n\s*/gu, " "));
  return `${bold(location)}  ${level}  ${text}${message.ruleId === null ? "" : `  ${dim(printable(message.ruleId))}`}`;
}

function findingsIn(
  { filePath, messages, source, output }: ESLint.LintResult,
  colors: Colors,
  hasFrames: boolean,
): string[] {
  const file = printable(shown(filePath));
  if (!hasFrames) return [...messages.map((message) => headline(file, message, colors)), ""];
  // Only scripts end a line at the Unicode separators.
  const lineEnd = /\.[cm]?[jt]sx?$/u.test(filePath) ? /\r\n|[\n\r\u2028\u2029]/u : /\r\n|[\n\r]/u;
  const lines = withoutBom(output ?? source ?? "").split(lineEnd);
  return messages.flatMap((message) => [
    headline(file, message, colors),
    ...codeFrame(lines, message, { gutter: colors.dim, marker: message.severity === 2 ? colors.red : colors.yellow }),
    "",
  ]);
}

/** Among several named files, as a hook gives them, those that are not linted take one line of the summary. */
function withoutIgnored(report: Report): { results: Report["results"]; ignored: string[] } {
  const ignored = report.call.patterns.length > 1 ? report.results.filter(isIgnoredFile) : [];
  return {
    results: report.results.filter((result) => !ignored.includes(result)),
    ignored: ignored.map(({ filePath }) => filePath),
  };
}

export const human: Format = async (whole) => {
  const colors = picocolors.createColors(whole.call.color);
  const { results, ignored } = withoutIgnored(whole);
  const report = { ...whole, results };
  const folding = await foldingOf(report);
  const unlinted = [...(await unlintedSources(report)), ...ignored];

  const faulty = (folding?.rest ?? results).filter(({ messages }) => messages.length > 0);
  const hasFrames = sum(faulty, ({ messages }) => messages.length) <= MOST_FRAMES;
  const findings = faulty.flatMap((result) => findingsIn(result, colors, hasFrames));
  return [...findings, ...summary(report, { folding, unlinted }, colors)].join("\n");
};
