import { counted } from "@linted/core/command";
import { groupBy } from "@linted/core/internal";
import picocolors from "picocolors";
import { terminalWidth } from "../io/terminal.js";
import { isIgnoredFile } from "../results.js";
import { type Finding, findingsOf } from "./findings.js";
import { foldingOf } from "./folding.js";
import { wrapped } from "./lines.js";
import { byRule, headline, inFull, type Page, sampleOf } from "./listing.js";
import type { Format, Report } from "./report.js";
import { summary } from "./summary.js";
import { unlintedSources } from "./unlinted.js";

/** Past this many, frames would bury one another. */
const MOST_FRAMES = 50;
/** Past this many, the other findings would push the bugs off the screen. */
const MOST_OTHERS = 20;

/** Some get a frame, and the rest a line each. */
function listed(findings: readonly Finding[], frames: number, page: Page): string[] {
  const framed = sampleOf(findings, frames);
  const rest = findings.filter((finding) => !framed.has(finding)).map((finding) => headline(finding, page));
  return [
    ...findings.filter((finding) => framed.has(finding)).flatMap((finding) => inFull(finding, page)),
    ...(rest.length > 0 ? [...rest, ""] : []),
  ];
}

function sections(bugs: readonly Finding[], others: readonly Finding[], isFolded: boolean, page: Page): string[] {
  const titled = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 && (isFolded || (bugs.length > 0 && others.length > 0))
      ? [page.colors.bold(title), "", ...lines]
      : [...lines];
  const title = counted(others.length, bugs.length > 0 ? "other problem" : "problem");
  return [
    ...titled(counted(bugs.length, "likely bug"), listed(bugs, MOST_FRAMES, page)),
    ...(isFolded
      ? titled(`${title}, by rule. Add --all to see each.`, [...byRule(others), ""])
      : titled(title, listed(others, others.length > MOST_FRAMES ? 0 : MOST_FRAMES, page))),
  ];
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
  const page = { colors: picocolors.createColors(whole.call.color), width: terminalWidth(whole.call) };
  const { results, ignored } = withoutIgnored(whole);
  const report = { ...whole, results };
  const folding = report.call.showsAll ? undefined : await foldingOf(report);
  const unlinted = [...(await unlintedSources(report)), ...ignored];

  const findings = findingsOf(folding?.rest ?? results, report);
  const kinds = groupBy(findings, ({ isLikelyBug }) => isLikelyBug);
  const [bugs = [], others = []] = [kinds.get(true), kinds.get(false)];
  const isFolded = others.length > MOST_OTHERS && !report.call.showsAll;
  const lines = [
    ...sections(bugs, others, isFolded, page),
    ...summary(report, { findings, folding, unlinted }, page.colors),
  ];
  return lines.flatMap((line) => wrapped(line, page.width)).join("\n");
};
