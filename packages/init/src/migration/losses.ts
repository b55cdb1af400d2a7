import { isOn, type Plan } from "@linted/core";
import { ESLint } from "eslint";
import { familyOf } from "../style/sample.js";
import type { Proposal } from "./proposals.js";
import type { Omission } from "./old-config.js";
import { isLayout, type RuleBook } from "./rules/rule-book.js";
import type { Outcome } from "./trial.js";

const DIRECTIVE = /(?:\/\/|\/\*)\s*eslint(?:-disable|-enable|\s)[^\n]*/gu;

function whyOff(oldId: string, book: RuleBook): string {
  const ruleId = book.nameOf(oldId);
  if (ruleId === undefined) {
    return book.isOurs(oldId) ? "no rule has that name any more" : "its plugin is no longer in the config";
  }
  if (isLayout(ruleId)) return "`format`, or the project's formatter, has the layout";
  const decision = book.decisionsOn(ruleId).at(-1);
  if (!decision) return "it is deprecated";
  if (!isOn(decision)) return `linted leaves it off: ${decision.reason}`;
  return decision.strictest === undefined ? "no file can run it here" : 'linted has it in the "strictest" preset';
}

/** The rules that were on, and that neither run under any name nor are accounted for. */
export function lostRules(
  wereOn: readonly string[],
  { notes }: Proposal,
  outcome: Outcome | undefined,
  book: RuleBook,
): Omission[] {
  // Until linted is installed, the config cannot be tried, and other plugins are taken to work.
  const assumed = [
    ...book.ruleIds.filter((ruleId) => book.isOnByDefault(ruleId)),
    ...wereOn.filter((ruleId) => !book.isOurs(ruleId)),
  ];
  const { rulesOn = assumed, crashes = new Map<string, string>() } = outcome ?? {};
  const crashed = [...crashes].map(([what, error]) => ({
    what,
    why: `it crashes under ESLint ${ESLint.version}: ${error}`,
  }));
  const listed = new Set([...notes.translated, ...[...notes.omissions, ...crashed].map(({ what }) => what)]);
  const runs = (ruleId: string): boolean => rulesOn.includes(ruleId) || book.twinsOf(ruleId).some(runs);
  const lost = wereOn.filter((oldId) => !listed.has(oldId) && !runs(oldId) && !runs(book.nameOf(oldId) ?? oldId));
  return [...crashed, ...lost.map((what) => ({ what, why: whyOff(what, book) }))];
}

/** `init` changes no source file, so comments that name a rule by its old name have to be mended by hand. */
export function staleComments({ notes: { renamed } }: Proposal, plan: Plan): Omission[] {
  const { files, read } = plan.project;
  if (renamed.size === 0) return [];
  const directives = files.filter((file) => familyOf(file, plan)).flatMap((file) => read(file)?.match(DIRECTIVE) ?? []);
  const names = new Set(directives.flatMap((directive) => directive.match(/[\w@][\w@/-]*/gu) ?? []));
  return [...renamed]
    .filter(([oldId]) => names.has(oldId))
    .map(([oldId, ruleId]) => ({
      what: `${oldId} (now ${ruleId})`,
      why: "eslint comments in your code still have its old name",
    }));
}
