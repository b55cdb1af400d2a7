import type { Rule } from "eslint";
import type { Finding } from "./finding.js";
import { placeOf } from "./places.js";

/** A rule that repeats what tsgolint has found, so that ESLint alone applies directives and severities. */
export function replayingRule(ruleId: string, findingsIn: (file: string) => readonly Finding[]): Rule.RuleModule {
  const messages: Record<string, string> = {};
  function worded(messageId: string, message: string): { messageId: string } {
    messages[messageId] = message;
    return { messageId };
  }
  return {
    meta: { schema: false, fixable: "code", hasSuggestions: true, messages },
    create: (context) => ({
      Program() {
        const { filename, sourceCode } = context;
        for (const finding of findingsIn(filename).filter((each) => each.ruleId === ruleId)) {
          const { messageId, message, fix, suggestions = [] } = finding;
          const [start, end] = placeOf(finding, sourceCode);
          context.report({
            ...(messageId === undefined ? { message } : worded(messageId, message)),
            loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
            fix: () => fix ?? null,
            suggest: suggestions.map((offer) => ({ ...worded(offer.messageId, offer.desc), fix: () => offer.fix })),
          });
        }
      },
    }),
  };
}
