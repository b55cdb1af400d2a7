import { printable } from "@linted/core/command";
import { type Finding, findingsOf, sentencesOf } from "./findings.js";
import { fixNote, locationOf } from "./listing.js";
import type { Format } from "./report.js";

/** Whoever reads this format may take such advice for the cure. */
const SUPPRESSING_CLAUSE =
  /,? (?:add void operator to ignore|or be explicitly marked as ignored[^.]*|or add it to "ignores")/gu;
const SUPPRESSING_SENTENCE =
  /\b(?:ignor(?:e|ed|es)|suppress|disable|turn (?:it|them) off|allowed unused)\b|@ts-expect-error/iu;

function lineOf(finding: Finding): string {
  const [fault = "", ...help] = sentencesOf({ message: finding.message.replaceAll(SUPPRESSING_CLAUSE, "") });
  const text = [fault, ...help.filter((sentence) => !SUPPRESSING_SENTENCE.test(sentence))].join(" ");
  const rule = finding.ruleId === null ? "" : ` [${printable(finding.ruleId)}]`;
  return `${locationOf(finding)}: ${finding.severity === 2 ? "error" : "warning"}: ${text}${rule} (${fixNote(finding)})`;
}

/** One line for each finding, as compilers write them, and nothing else. */
export const compact: Format = (report) => findingsOf(report.results, report).map(lineOf).join("\n");
