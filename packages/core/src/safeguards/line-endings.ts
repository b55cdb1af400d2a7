import type { Linter, Rule } from "eslint";

const BARE_LINE_FEED = /(?<!\r)\n/gu;

/** Most rules write a bare line feed whatever the file has. */
export function keepLineEndings(text: string, messages: Linter.LintMessage[]): Linter.LintMessage[] {
  if (!text.includes("\r\n") || text.search(BARE_LINE_FEED) !== -1) return messages;

  function withCarriageReturns({ range, text: inserted }: Rule.Fix): Rule.Fix {
    // A fix may start between the two halves of a line break.
    const before = text[range[0] - 1] === "\r" ? "\r" : "";
    return { range, text: (before + inserted).replaceAll(BARE_LINE_FEED, "\r\n").slice(before.length) };
  }

  return messages.map(message => ({
    ...message,
    ...message.fix && { fix: withCarriageReturns(message.fix) },
    ...message.suggestions && { suggestions: message.suggestions.map(suggestion => ({ ...suggestion, fix: withCarriageReturns(suggestion.fix) })) },
  }));
}
