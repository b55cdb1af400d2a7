import type { Linter, Rule } from "eslint";

/** The rules that change line endings on purpose, for whoever turns them on. */
const SETS_LINE_ENDINGS = /(?:^|\/)(?:linebreak-style|prettier)$/u;
const LONE_RETURN = /\r(?!\n)/gu;

function usesCarriageReturns(text: string): boolean {
  return text.includes("\r\n") && text.split("\r\n").length >= text.split(/(?<!\r)\n/u).length;
}

function withEachFix(messages: Linter.LintMessage[], change: (fix: Rule.Fix) => Rule.Fix): Linter.LintMessage[] {
  return messages.map((message) => {
    const { ruleId, fix, suggestions } = message;
    if (SETS_LINE_ENDINGS.test(ruleId ?? "")) return message;
    return {
      ...message,
      ...(fix && { fix: change(fix) }),
      ...(suggestions && { suggestions: suggestions.map((each) => ({ ...each, fix: change(each.fix) })) }),
    };
  });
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

  return withEachFix(messages, withCarriageReturns);
}

/**
 * Where most lines end in a lone carriage return, the same text with line feeds in their place. Few rules and parsers
 * know such a line end, and all offsets stay as they are.
 */
export function withLineFeeds(text: string, rulesOn: () => readonly string[]): string {
  const count = text.match(LONE_RETURN)?.length ?? 0;
  if (count === 0 || count < text.split("\n").length - 1) return text;
  return rulesOn().some((ruleId) => SETS_LINE_ENDINGS.test(ruleId)) ? text : text.replaceAll(LONE_RETURN, "\n");
}

/** Fits the fixes for what `withLineFeeds` gave to the file itself. */
export function withLoneReturns(messages: Linter.LintMessage[]): Linter.LintMessage[] {
  return withEachFix(messages, ({ range, text }) => ({ range, text: text.replaceAll(/(?<!\r)\n/gu, "\r") }));
}
