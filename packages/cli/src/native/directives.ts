import { memoize, memoizeWeakly, ruleMeantBy, rulesNamedIn } from "@linted/core/internal";
import type { ESLint, Linter } from "eslint";
import { type ResolvedConfig, severityOf } from "../config/rules.js";
import { UNCONFIRMED_DIRECTIVE, withMessages } from "../results.js";
import type { NativeFile } from "./native-files.js";
import { INCOMPLETE_RULES, TSGOLINT_RULES } from "./rules.js";

type Message = Linter.LintMessage;

const DIRECTIVE = /\/\/\s*eslint-.*|(?:\/\*|<!--)\s*eslint-[^]*?(?:\*\/|-->)/gu;

const ruleFinderFor = memoizeWeakly(({ rules = {} }: ResolvedConfig) => {
  const ruleIds = Object.keys(rules).filter((ruleId) => severityOf(rules[ruleId]) > 0);
  return memoize((word: string) => ruleMeantBy(word, ruleIds));
});

/** The rules that are on, and that a file's directives may name or misspell. ESLint needs no others to judge them. */
export function rulesInDirectives({ body, config }: NativeFile): string[] {
  const words = body.match(DIRECTIVE)?.flatMap((directive) => directive.match(/[\w@](?:[\w/-]*\w)?/gu) ?? []) ?? [];
  return words.flatMap((word) => ruleFinderFor(config)(word) ?? []);
}

/** The rules that a message calls needless. It gives nothing for any other message. */
function needlessRules(message: Message): string[] | undefined {
  return message.message.startsWith("Unused eslint-disable") ? rulesNamedIn(message) : undefined;
}

export function isBlanketDirective(message: Message): boolean {
  return needlessRules(message)?.length === 0;
}

/** tsgolint may start a finding on another of its lines than typescript-eslint does. */
function isMeantFor(finding: Message, directive: Message): boolean {
  const { ruleId, line, endLine = line } = finding;
  const isNamed = needlessRules(directive)?.includes(ruleId ?? "") ?? false;
  return isNamed && directive.line >= line - 1 && directive.line <= endLine;
}

/** Only a program in JavaScript could tell whether the editor needs the comment. */
function asUnconfirmed(directive: Message): Message {
  const { fix: _fix, suggestions: _suggestions, ...rest } = directive;
  const message = `${directive.message} Run with --engine eslint to make sure.`;
  return { ...rest, severity: 1, message, messageId: UNCONFIRMED_DIRECTIVE };
}

/** Keeps what concerns the type-aware rules, such that no directive that the editor needs fails the run. */
export function typedPartOf(result: ESLint.LintResult, reportsDirectives: boolean): ESLint.LintResult {
  const isTyped = ({ ruleId }: Message): boolean => TSGOLINT_RULES.has(ruleId ?? "");
  const directives = result.messages.filter((message) =>
    needlessRules(message)?.some((ruleId) => TSGOLINT_RULES.has(ruleId)),
  );
  const findings = result.messages.filter(isTyped);
  const covered = findings.filter((finding) => directives.some((directive) => isMeantFor(finding, directive)));
  const needless = directives
    .filter((directive) => reportsDirectives && !covered.some((finding) => isMeantFor(finding, directive)))
    .filter((directive) => !needlessRules(directive)?.some((ruleId) => INCOMPLETE_RULES.has(ruleId)));

  const suppressions = [{ kind: "directive", justification: "" }];
  const suppressedMessages = [
    ...result.suppressedMessages.filter(isTyped),
    ...covered.map((finding) => ({ ...finding, suppressions })),
  ];
  const open = findings.filter((finding) => !covered.includes(finding));
  return withMessages({ ...result, suppressedMessages }, [...open, ...needless.map(asUnconfirmed)]);
}
