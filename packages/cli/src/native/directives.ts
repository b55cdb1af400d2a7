import { rulesNamedIn } from "@linted/core/internal";
import type { ESLint, Linter } from "eslint";
import { UNCONFIRMED_DIRECTIVE, withMessages } from "../results.js";
import { INCOMPLETE_RULES, TSGOLINT_RULES } from "./rules.js";

type Message = Linter.LintMessage;

/** The rules that a message calls needless. It gives nothing for any other message. */
function needlessRules(message: Message): string[] | undefined {
  return message.message.startsWith("Unused eslint-disable") ? rulesNamedIn(message) : undefined;
}

export function isBlanketDirective(message: Message): boolean {
  return needlessRules(message)?.length === 0;
}

/** Only a program in JavaScript could tell whether the editor needs the comment. */
function asUnconfirmed(directive: Message): Message {
  const { fix: _fix, suggestions: _suggestions, ...rest } = directive;
  const message = `${directive.message} Run with --engine eslint to make sure.`;
  return { ...rest, severity: 1, message, messageId: UNCONFIRMED_DIRECTIVE };
}

/** Keeps what concerns the type-aware rules, such that no directive that the editor needs fails the run. */
export function typedPartOf(result: ESLint.LintResult): ESLint.LintResult {
  const isTyped = ({ ruleId }: Message): boolean => TSGOLINT_RULES.has(ruleId ?? "");
  const names = (directive: Message, ruleIds: ReadonlySet<string>): boolean =>
    needlessRules(directive)?.some((ruleId) => ruleIds.has(ruleId)) ?? false;
  const needless = result.messages
    .filter((message) => names(message, TSGOLINT_RULES) && !names(message, INCOMPLETE_RULES))
    .map(asUnconfirmed);
  const suppressedMessages = result.suppressedMessages.filter(isTyped);
  return withMessages({ ...result, suppressedMessages }, [...result.messages.filter(isTyped), ...needless]);
}
