import type { Span, Translation } from "../programs/dialects.js";

interface Token {
  readonly range: readonly [number, number];
}

/**
 * A component's parser moves the tokens of its translation back to their places in the file, and drops those that it
 * has generated. This notes where they start out, and gives the translation once it is told which are left.
 */
export function trackTokens(code: string, tokens: readonly Token[]): (kept: readonly Token[]) => Translation {
  const starts = tokens.map(({ range }) => range[0]);
  return (kept) => {
    const isKept = new Set(kept);
    const spans: Span[] = [];
    let open: Span | undefined;
    for (const [index, token] of tokens.entries()) {
      const start = starts[index] ?? 0;
      const [origin, end] = token.range;
      if (!isKept.has(token)) {
        open = undefined;
        continue;
      }
      // Tokens that have moved equally far share a span, with all that is between them.
      if (open && open[2] - open[0] === origin - start) spans.pop();
      else open = [start, 0, origin];
      open = [open[0], end - open[2], open[2]];
      spans.push(open);
    }
    return { code, spans };
  };
}
