import type { Linter } from "eslint";
import type { RuleStates } from "../../upstream/linter-calls.js";
import type { Locate } from "../../text/positions.js";
import { ruleMeantBy } from "./typos.js";

const UNPARSED_CONFIG = /^Failed to parse JSON from '(?<config>[^]*)/u;
const FIRST_SETTING = /^[{\s"']*(?<name>[\w@/-]+)["']*\s*(?::|[[=]|'?$|(?:off|warn|error|[012])\b)/u;
const GLOBALS_COMMENT = /\/\*\s*globals?\s(?<list>[^]*?)(?:\s-{2,}\s[^]*?)?\*\//gu;
const WORDS_IN_A_ROW = /[^\s,:]\s+[^\s,:]/u;
const ABOUT_A_GLOBAL = /(?:^|\/)no-(?:redeclare|unused-vars)$/u;

/** Whether ESLint's complaint is about a comment that starts with "eslint", and goes on with no rule's setting. */
export function isAboutProse({ ruleId, message }: Linter.LintMessage, rules: RuleStates): boolean {
  const config = ruleId === null ? UNPARSED_CONFIG.exec(message)?.groups?.config : undefined;
  if (config === undefined) return false;
  const name = FIRST_SETTING.exec(config)?.groups?.name;
  return name === undefined || !(rules.isDefined(name) || ruleMeantBy(name, rules.on) !== undefined);
}

/** A sentence that starts with "global" declares its words. It shows in that most of them draw a finding. */
export function findingsOnGlobalProse(
  text: string,
  messages: readonly Linter.LintMessage[],
  locate: Locate,
): Linter.LintMessage[] {
  const suspects = messages.filter(({ ruleId, fatal = false }) => fatal || ABOUT_A_GLOBAL.test(ruleId ?? ""));
  if (suspects.length === 0) return [];
  return [...text.matchAll(GLOBALS_COMMENT)].flatMap(({ index, 0: comment, groups }) => {
    const list = groups?.list?.trim() ?? "";
    if (!WORDS_IN_A_ROW.test(list)) return [];
    const holds = (offset: number): boolean => index <= offset && offset < index + comment.length;
    const inside = suspects.filter(({ line, column }) => holds(locate(line, column)));
    const words = new Set(list.split(/[\s,]+/u));
    const isRefused = inside.some(({ fatal = false }) => fatal);
    const isSentence = isRefused ? /(?:[a-z]+ ){2}[a-z]/u.test(list) : inside.length > words.size / 2;
    return isSentence ? inside : [];
  });
}
