import { byPlace } from "@linted/core/internal";
import type { Linter } from "eslint";
import type { FileResult } from "../job/job.js";
import { withMessages } from "../results.js";

function inOrder<Message extends Linter.LintMessage>(...lists: readonly Message[][]): Message[] {
  return lists.flat().sort(byPlace);
}

/** Whether the file was skipped or refused, or does not parse. Then no rule has run on it. */
export function isUnread({ isSkipped = false, hasFailed, result: { messages } }: FileResult): boolean {
  const isFinal = ({ fatal, message }: Linter.LintMessage): boolean =>
    fatal === true && /^(?:Parsing error|This (?:component|file))/u.test(message);
  return isSkipped || (!hasFailed && messages.some(isFinal));
}

/** A verdict, with the findings of rules that were run apart on the same text. */
export function joined(main: FileResult, apart: FileResult | undefined, text: string): FileResult {
  const { result } = main;
  if (!apart || isUnread(main)) return main;
  const messages = inOrder(result.messages, apart.result.messages);
  const suppressedMessages = inOrder(result.suppressedMessages, apart.result.suppressedMessages);
  const { source: _, usedDeprecatedRules, ...rest } = withMessages({ ...result, suppressedMessages }, messages);
  const hasSource = messages.length > 0 && result.output === undefined;
  return { ...main, result: { ...rest, ...(hasSource && { source: text }), usedDeprecatedRules } };
}
