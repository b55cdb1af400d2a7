import type { AST, SourceCode } from "eslint";

export function indentAt({ lines }: SourceCode, token: AST.Token): string {
  return /^[ \t]*/u.exec(lines[token.loc.start.line - 1] ?? "")?.[0] ?? "";
}

export function startsLine(sourceCode: SourceCode, token: AST.Token): boolean {
  return indentAt(sourceCode, token).length === token.loc.start.column;
}
