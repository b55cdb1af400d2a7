import type { Linter } from "eslint";
import { withoutFix } from "../edits.js";
import type { RuleStates } from "../../upstream/linter-calls.js";
import type { Locate } from "../../text/positions.js";
import { findingsOnGlobalProse, isAboutProse } from "./prose.js";
import { ruleMeantBy } from "./typos.js";

type Message = Linter.LintMessage;

const UNUSED = /^Unused eslint-(?<kind>disable|enable)\S* directive/u;
const UNKNOWN_RULE = /^(?:Definition for rule '[^]*' was not found\.$|Rule '.*' was removed and replaced by)/u;
const NAMES = /'[^']+'(?:,? (?:or )?'[^']+')*/u;
const OBSOLETE = "/* eslint-env */ comments are no longer supported";
const BLOCK_DIRECTIVES = /eslint-disable(?![\w-])|eslint-enable\s*(?:\*\/|-->|$|\s--\s)/gmu;
const PAGE_DISABLING = /<!--\s*eslint-disable(?![\w-])/u;

export interface LintedText {
  readonly text: string;
  readonly locate: Locate;
  /** Worked out when a message first needs them. */
  readonly rules: () => RuleStates;
}

/** ESLint reports these itself, and Svelte's plugin those in markup. */
export function isUnusedDirective({ message }: Message): boolean {
  return UNUSED.test(message);
}

/** The rules that a finding calls needless. It names none if the comment names none. */
export function rulesNamedIn({ message }: Message): string[] {
  return [...message.matchAll(/'(?<name>[^']+)'/gu)].map(({ groups }) => groups?.name ?? "");
}

/** ESLint forgets a disable comment for an unknown rule, and then takes the comment that ends it for unused. */
function endsDisabling({ line, column }: Message, { text, locate }: LintedText): boolean {
  const before = text.slice(0, locate(line, column));
  return before.match(BLOCK_DIRECTIVES)?.at(-1) === "eslint-disable";
}

function asTypo(finding: Message, name: string, { on }: RuleStates): Message | undefined {
  const meant = ruleMeantBy(name, on);
  if (meant === undefined) return undefined;
  return { ...withoutFix(finding), message: `Definition for rule '${name}' was not found. Did you mean '${meant}'?` };
}

function judgeUnused(finding: Message, linted: LintedText): Message | undefined {
  const named = rulesNamedIn(finding);
  const isEnable = UNUSED.exec(finding.message)?.groups?.kind === "enable";
  if (named.length === 0) return isEnable && endsDisabling(finding, linted) ? undefined : finding;

  const rules = linted.rules();
  const needless = named.filter(rules.runs);
  if (needless.length > 0) {
    const names = new Intl.ListFormat("en", { type: "disjunction" }).format(needless.map((name) => `'${name}'`));
    return { ...finding, message: finding.message.replace(NAMES, () => names) };
  }
  // Svelte's plugin does not ask whether a rule exists.
  const [unknown] = named.filter((name) => !rules.isDefined(name));
  return unknown === undefined ? undefined : asTypo(finding, unknown, rules);
}

/** The comment stands in a page, whose own config does not know this rule of its scripts or styles. */
function asUnused(finding: Message, name: string, { text, locate }: LintedText): Message | undefined {
  const start = locate(finding.line, finding.column);
  const label = /eslint(?:-disable|-enable)?/u.exec(text.slice(start))?.[0];
  const isOrphan = label === "eslint-enable" && !PAGE_DISABLING.test(text.slice(0, start));
  if (label !== "eslint-disable" && !isOrphan) return undefined;
  const cause = isOrphan ? "no matching eslint-disable directives were found for" : "no problems were reported from";
  return { ...finding, message: `Unused ${label} directive (${cause} '${name}').` };
}

function judgeUnknown(finding: Message, linted: LintedText): Message | undefined {
  const name = finding.ruleId ?? "";
  const rules = linted.rules();
  if (rules.isDefined(name)) return rules.runs(name) ? asUnused(finding, name, linted) : undefined;
  // A comment that turns a rule on is not obeyed, which its author needs to know.
  const isAskedFor = rules.on.includes(name) && /[/-]/u.test(name);
  if (isAskedFor) return finding;
  return asTypo(finding, name, { ...rules, on: rules.on.filter((ruleId) => ruleId !== name) });
}

function judge(finding: Message, linted: LintedText): Message | undefined {
  if (isUnusedDirective(finding)) return judgeUnused(finding, linted);
  if (UNKNOWN_RULE.test(finding.message)) return judgeUnknown(finding, linted);
  if (finding.fatal !== true) return finding;
  return finding.message.startsWith(OBSOLETE) || isAboutProse(finding, linted.rules()) ? undefined : finding;
}

/**
 * Drops what ESLint says of comments that are prose, or that were written for another config. `isOwn` tells the
 * messages on the file's own language from those on its blocks, which their own scopes have judged.
 */
export function judgeDirectives(messages: Message[], isOwn: (one: Message) => boolean, linted: LintedText): Message[] {
  const onProse = new Set(findingsOnGlobalProse(linted.text, messages, linted.locate));
  return messages
    .filter((message) => !onProse.has(message))
    .flatMap((message) => (isOwn(message) ? (judge(message, linted) ?? []) : message));
}
