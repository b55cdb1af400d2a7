import { withoutBom } from "@linted/core/internal";
import type { ESLint, Linter } from "eslint";
import picocolors from "picocolors";
import { shown } from "../io/paths.js";
import { printable } from "../io/terminal.js";
import { sum } from "../results.js";
import { codeFrame } from "./code-frame.js";
import { type Format, placeOf } from "./report.js";
import { type Colors, summary } from "./summary.js";

/** Past this many findings, frames would bury one another. */
const MOST_FRAMES = 50;

function headline(file: string, message: Linter.LintMessage, { bold, dim, red, yellow }: Colors): string {
  const place = placeOf(message);
  const location = place ? `${file}:${place.line}:${place.column}` : file;
  const level = message.severity === 2 ? red("error") : yellow("warning");
  const text = printable(message.message.trim().replaceAll(/\s*\n\s*/gu, " "));
  return `${bold(location)}  ${level}  ${text}${message.ruleId === null ? "" : `  ${dim(printable(message.ruleId))}`}`;
}

function findingsIn({ filePath, messages, source, output }: ESLint.LintResult, colors: Colors, hasFrames: boolean): string[] {
  const file = printable(shown(filePath));
  if (!hasFrames) return [...messages.map(message => headline(file, message, colors)), ""];
  // Only scripts end a line at the Unicode separators.
  const lineEnd = /\.[cm]?[jt]sx?$/u.test(filePath) ? /\r\n|[\n\r\u2028\u2029]/u : /\r\n|[\n\r]/u;
  const lines = withoutBom(output ?? source ?? "").split(lineEnd);
  return messages.flatMap(message => [
    headline(file, message, colors),
    ...codeFrame(lines, message, { gutter: colors.dim, marker: message.severity === 2 ? colors.red : colors.yellow }),
    "",
  ]);
}

export const human: Format = (report) => {
  const colors = picocolors.createColors(report.call.color);
  const faulty = report.results.filter(({ messages }) => messages.length > 0);
  const hasFrames = sum(faulty, ({ messages }) => messages.length) <= MOST_FRAMES;
  return [...faulty.flatMap(result => findingsIn(result, colors, hasFrames)), ...summary(report, colors)].join("\n");
};
