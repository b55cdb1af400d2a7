import type { AST, Rule } from "eslint";
import { commentsOf, programOf } from "./nodes.js";

export interface Gap {
  readonly start: number;
  readonly loc: AST.SourceLocation;
  readonly text: string;
  /** The text of the token or comment on each side, which is empty at the ends of the file. */
  readonly before: string;
  readonly after: string;
}

/** The white space, be it empty, between each token or comment and the next. */
export function* gapsIn(context: Rule.RuleContext): Generator<Gap> {
  const { text } = context.sourceCode;
  const program = programOf(context);
  const { start: top, end: bottom } = program.loc;
  const pieces = [...program.tokens, ...commentsOf(program)].sort((a, b) => a.range[0] - b.range[0]);
  let last = { offset: 0, position: top, text: "" };
  for (const {
    range: [from, to],
    loc,
  } of [...pieces, { range: [text.length, text.length] as const, loc: { start: bottom, end: bottom } }]) {
    const after = text.slice(from, to);
    yield {
      start: last.offset,
      loc: { start: last.position, end: loc.start },
      text: text.slice(last.offset, from),
      before: last.text,
      after,
    };
    last = { offset: to, position: loc.end, text: after };
  }
}

export interface Wish {
  readonly messageId: string;
  /** The start of the gap, as it is and as it should be. */
  readonly actual: string;
  readonly expected: string;
}

/** Reports and mends each gap that is not as wished. */
export function onGaps(context: Rule.RuleContext, wishFor: (gap: Gap) => Wish | undefined): Rule.RuleListener {
  return {
    Program() {
      for (const gap of gapsIn(context)) {
        const wish = wishFor(gap);
        if (!wish || wish.actual === wish.expected) continue;
        const range: AST.Range = [gap.start, gap.start + wish.actual.length];
        context.report({
          loc: gap.loc,
          messageId: wish.messageId,
          fix: (fixer) => fixer.replaceTextRange(range, wish.expected),
        });
      }
    },
  };
}
