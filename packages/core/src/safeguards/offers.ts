import type { Linter } from "eslint";
import { isUnusedDirective } from "./directives/findings.js";
import { type Fixable, joinFixes } from "./edits.js";
import { locatorIn } from "../text/positions.js";
import { type Comment, commentAt } from "./reading.js";
import type { Change } from "./trials.js";
import type { Safeguards, SourceFile } from "./types.js";

const MOST_REPEATED_TEXT = 1_000_000;

/** The rules that are about comments, though they may report the code under them. */
const NAMES_COMMENTS = /comment|[jt]sdoc|header|licen[cs]e|notice/u;

/** A fix, with all the findings that it mends. */
export interface Offer extends Change {
  readonly findings: Fixable[];
}

interface Setting {
  readonly file: SourceFile;
  readonly comments: readonly Comment[];
  readonly guards: NonNullable<Safeguards["guards"]>;
  readonly isLayout: (message: Linter.LintMessage) => boolean;
}

export function offersOf(findings: readonly Fixable[], { file, comments, guards, isLayout }: Setting): Offer[] {
  const locate = locatorIn(file);

  function isAboutComments(finding: Fixable): boolean {
    if (isUnusedDirective(finding)) return true;
    if (comments.length === 0 || isLayout(finding)) return false;
    const { ruleId, line, column, endLine = line, endColumn = column } = finding;
    const start = locate(line, column);
    const ends = [start, Math.max(locate(endLine, endColumn) - 1, start)];
    return NAMES_COMMENTS.test(ruleId ?? "") || ends.every((offset) => commentAt(comments, offset));
  }

  function offerOf(finding: Fixable): Offer {
    const { ruleId, line, column } = finding;
    // A directive that is none of this language's comments is in a block, whose own scope has guarded its removal.
    const isFree = isUnusedDirective(finding) ? !commentAt(comments, locate(line, column)) : !guards(ruleId ?? "");
    return { fix: finding.fix, findings: [], isFree, isAboutComments: isAboutComments(finding) };
  }

  const offers = new Map<string, Offer>();
  for (const finding of findings) {
    const key = `${finding.fix.range.join()}:${finding.fix.text}`;
    const offer = offers.get(key) ?? offerOf(finding);
    offer.findings.push(finding);
    offers.set(key, offer);
  }
  return [...offers.values()];
}

export function joinOffers(text: string, group: readonly Offer[]): Offer {
  const fix = joinFixes(text, group);
  const findings = group.flatMap((offer) => offer.findings);
  return {
    fix,
    // Repeating a long fix for every finding would swell the report.
    findings: findings.length * fix.text.length <= MOST_REPEATED_TEXT ? findings : findings.slice(0, 1),
    isFree: group.some(({ isFree }) => isFree),
    isAboutComments: group.some(({ isAboutComments }) => isAboutComments),
  };
}
