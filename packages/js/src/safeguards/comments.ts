import type { Comment } from "@linted/core";
import type { AST } from "eslint";

const LINE_DIRECTIVE =
  /^[\s*/]*(?:@ts-(?:expect-error|ignore)|[a-z]+-disable-(?:next-)?line|\$Flow[A-Z]|[cv]8 ignore next)/u;

/** The words that a safe rewrite adds or drops. */
const PASSING_WORDS = new Set(["as", "Boolean"]);

/** Punctuation comes and goes with the layout, so only words count. */
function wordsByLine({ tokens }: AST.Program): Map<number, string[]> {
  const lines = new Map<number, string[]>();
  for (const { type, value, loc } of tokens) {
    if (type === "Punctuator" || type === "JSXText" || PASSING_WORDS.has(value)) continue;
    const words = lines.get(loc.start.line) ?? [];
    words.push(type === "Identifier" ? value : type);
    lines.set(loc.start.line, words);
  }
  return lines;
}

function targetOf(directive: string, line: number, lines: ReadonlyMap<number, string[]>): string[] {
  // The compiler passes over comments and blank lines.
  const nextWithCode = directive.includes("@ts-") ? [...lines.keys()].find((other) => other > line) : undefined;
  const target = nextWithCode ?? line + (directive.includes("-disable-line") ? 0 : 1);
  return lines.get(target)?.toSorted() ?? [];
}

/** Each comment, with the words on the line that it speaks of, and the JSX braces that hold nothing else. */
export function commentsOf(program: AST.Program, emptyBraces: readonly AST.Range[]): Comment[] {
  let lines: Map<number, string[]> | undefined;
  const comments = program.comments.map(({ value, loc, range = [0, 0] }) => ({ value, range, loc }));
  return comments.map(({ value, range, loc }, index) => {
    if (!LINE_DIRECTIVE.test(value) && !value.includes("eslint-")) return { range };
    const braces = emptyBraces.find(([start, end]) => start < range[0] && range[1] < end);
    const neighbours = [comments[index - 1], comments[index + 1]].flatMap((other) => other?.range[0] ?? []);
    const isAlone = braces && !neighbours.some((start) => braces[0] < start && start < braces[1]);
    const line = loc?.end.line ?? 0;
    const target = LINE_DIRECTIVE.test(value) ? targetOf(value, line, (lines ??= wordsByLine(program))) : undefined;
    return { range, target, holder: isAlone ? braces : undefined };
  });
}
