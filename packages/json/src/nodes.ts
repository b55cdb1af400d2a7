import type { Rule } from "eslint";
import type { AST } from "jsonc-eslint-parser";

export function programOf({ sourceCode }: Rule.RuleContext): AST.JSONProgram {
  return sourceCode.ast as unknown as AST.JSONProgram;
}

export function keyOf({ key }: AST.JSONProperty): string {
  return key.type === "JSONIdentifier" ? key.name : String(key.value);
}

export interface Gap {
  readonly start: number;
  readonly text: string;
  /** The text of the token or comment on each side, which is empty at the ends of the file. */
  readonly before: string;
  readonly after: string;
}

/** The white space, be it empty, between each token or comment and the next. */
export function* gapsIn({ sourceCode: { text, ast } }: Rule.RuleContext): Generator<Gap> {
  const ranges = [...ast.tokens, ...ast.comments].map(({ range = [0, 0] }) => range).sort(([a], [b]) => a - b);
  let start = 0;
  let before = "";
  for (const [from, to] of [...ranges, [text.length, text.length] as const]) {
    const after = text.slice(from, to);
    yield { start, text: text.slice(start, from), before, after };
    [start, before] = [to, after];
  }
}
