import type { Rule } from "eslint";
import type { Finding } from "./finding.js";

/** A rule that repeats what a native tool has found, so that ESLint alone applies directives and severities. */
export function replayingRule(ruleId: string, findingsIn: (file: string) => readonly Finding[]): Rule.RuleModule {
  const messages: Record<string, string> = {};
  function worded(messageId: string, message: string): { messageId: string } {
    messages[messageId] = message;
    return { messageId };
  }
  return {
    meta: { schema: false, fixable: "code", hasSuggestions: true, messages },
    create(context) {
      const { filename, sourceCode } = context;
      const own = findingsIn(filename).filter((finding) => finding.ruleId === ruleId);
      for (const {
        messageId,
        message,
        range: [start, end],
        fix,
        suggestions = [],
      } of own) {
        context.report({
          ...(messageId === undefined ? { message } : worded(messageId, message)),
          loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
          fix: () => fix ?? null,
          suggest: suggestions.map((offer) => ({ ...worded(offer.messageId, offer.desc), fix: () => offer.fix })),
        });
      }
      return {};
    },
  };
}
