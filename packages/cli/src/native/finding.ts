import type { AST, Linter } from "eslint";

/** What a native tool found, before ESLint's directives and the scope's processor have had their say. */
export interface Finding extends Pick<Linter.LintMessage, "fix" | "message" | "messageId"> {
  readonly ruleId: string;
  /** In the text without a byte-order mark. */
  readonly range: AST.Range;
  readonly suggestions?: readonly Required<Pick<Linter.LintSuggestion, "desc" | "fix" | "messageId">>[];
}
