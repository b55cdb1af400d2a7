import { blanked } from "@linted/core/internal";
import type { AST } from "eslint";

/**
 * The parser turns `$: name = …` into `$: let name = …`, which only TypeScript gets past. Without the label it means
 * the same, and no position moves.
 */
export function withoutDeclarationLabels(code: string, { body }: AST.Program): string {
  return body.reduce((text, statement) => {
    if (statement.type !== "LabeledStatement" || statement.body.type !== "VariableDeclaration") return text;
    const start = statement.range?.[0] ?? 0;
    const end = statement.body.range?.[0] ?? 0;
    return text.slice(0, start) + blanked(text.slice(start, end)) + text.slice(end);
  }, code);
}
