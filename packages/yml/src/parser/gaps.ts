import type { Rule } from "eslint";
import type { AST } from "yaml-eslint-parser";
import { programOf } from "./nodes.js";

/** Some readers take a comma or brace that touches a colon or a tag for a part of it. */
const NEEDS_SPACE_AFTER = /(?::|!\S*)$/u;

export interface Wish {
  readonly messageId: string;
  readonly expected: string;
}

function markOf({ type, value }: AST.Token): string {
  return type === "Punctuator" ? value : "";
}

/**
 * Checks the spaces between neighbours in a line. A wish is made from their punctuation, which is empty for other
 * tokens.
 */
export function checkGaps(
  context: Rule.RuleContext,
  wishBetween: (before: string, after: string) => Wish | undefined,
): void {
  const { text } = context.sourceCode;
  const { tokens } = programOf(context);
  for (const [index, after] of tokens.entries()) {
    const before = tokens[index - 1];
    if (before?.loc.end.line !== after.loc.start.line) continue;
    const [start, end] = [before.range[1], after.range[0]];
    const wish = wishBetween(markOf(before), markOf(after));
    if (!wish || text.slice(start, end) === wish.expected) continue;
    if (wish.expected === "" && NEEDS_SPACE_AFTER.test(text.slice(tokens[index - 2]?.range[0], start))) continue;
    context.report({
      loc: { start: before.loc.end, end: after.loc.start },
      messageId: wish.messageId,
      fix: (fixer) => fixer.replaceTextRange([start, end], wish.expected),
    });
  }
}
