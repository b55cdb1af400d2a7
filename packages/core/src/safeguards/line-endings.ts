import type { Linter, Rule } from "eslint";

/** The rules that change line endings on purpose, for whoever turns them on. */
const SETS_LINE_ENDINGS = /(?:^|\/)(?:linebreak-style|prettier)$/u;

function usesCarriageReturns(text: string): boolean {
  return text.includes("\r\n") && text.split("\r\n").length >= text.split(/(?<!\r)\n/u).length;
}

/** Most rules write a bare line feed whatever the file has. */
export function keepLineEndings(text: string, messages: Linter.LintMessage[]): Linter.LintMessage[] {
  if (messages.length === 0 || !usesCarriageReturns(text)) return messages;

  function withCarriageReturns({ range: [start, end], text: inserted }: Rule.Fix): Rule.Fix {
    // A fix may start or end between the two halves of a line break.
    const before = start > 0 && text.startsWith("\r\n", start - 1) ? "\r" : "";
    const after = end > 0 && text.startsWith("\r\n", end - 1) ? "\n" : "";
    const widened = (before + inserted + after).replace(/^\r(?!\n)/u, "");
    return { range: [start - before.length, end + after.length], text: widened.replaceAll(/\r?\n/gu, "\r\n") };
  }

  return messages.map((message) => {
    const { ruleId, fix, suggestions } = message;
    if (SETS_LINE_ENDINGS.test(ruleId ?? "")) return message;
    return {
      ...message,
      ...fix && { fix: withCarriageReturns(fix) },
      ...suggestions && { suggestions: suggestions.map(suggestion => ({ ...suggestion, fix: withCarriageReturns(suggestion.fix) })) },
    };
  });
}
