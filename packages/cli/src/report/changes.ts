// What --watch says of a run, beside the one before it.
import { counted } from "@linted/core/command";
import { groupBy } from "@linted/core/internal";
import { findingsOf, sentencesOf } from "./findings.js";
import { locationOf } from "./listing.js";
import type { Report } from "./report.js";

const MOST_LISTED = 10;

/** A finding as the watching process gets it. */
export interface Sighting {
  /** The same for a finding that an edit has only moved. */
  readonly identity: string;
  readonly line: string;
}

export function sightingsOf(report: Report): Sighting[] {
  return findingsOf(report.results, report).map((finding) => ({
    identity: JSON.stringify([finding.result.filePath, finding.ruleId, finding.message]),
    line: `${locationOf(finding)}  ${sentencesOf(finding)[0] ?? ""}`,
  }));
}

/** Of several that are alike, those that stand where none of the others did count as the surplus. */
function surplus(sightings: readonly Sighting[], others: readonly Sighting[]): Sighting[] {
  const known = groupBy(others, ({ identity }) => identity);
  return [...groupBy(sightings, ({ identity }) => identity)].flatMap(([identity, own]) => {
    const alike = known.get(identity) ?? [];
    const lines = new Set(alike.map(({ line }) => line));
    return own
      .toSorted((one, other) => Number(!lines.has(one.line)) - Number(!lines.has(other.line)))
      .slice(alike.length);
  });
}

function listed(label: string, sightings: readonly Sighting[]): string[] {
  const more = sightings.length - MOST_LISTED;
  const lines = sightings.slice(0, MOST_LISTED).map(({ line }) => `  ${label}  ${line}`);
  return more > 0 ? [...lines, `  ${label}  and ${more} more`] : lines;
}

export function describeChanges(before: readonly Sighting[], after: readonly Sighting[]): string[] {
  const [added, gone] = [surplus(after, before), surplus(before, after)];
  if (added.length + gone.length === 0) return ["Since the last run, nothing is new and nothing is gone."];
  return [
    `Since the last run: ${counted(added.length, "new problem")}, ${gone.length} gone.`,
    ...listed("new ", added),
    ...listed("gone", gone),
  ];
}
