import type { AST, Linter } from "eslint";
import type { Owner, Subject } from "../engine/subjects.js";
import type { Division } from "./division.js";

/** A script that the native tools can help with. */
export interface Candidate extends Subject {
  readonly owner: Owner;
  readonly division: Division;
  /** The text without a byte-order mark, into which all ranges index. */
  readonly body: string;
}

/** What a native tool found, before ESLint's directives and the scope's processor have had their say. */
export interface Finding extends Pick<Linter.LintMessage, "fix" | "message"> {
  readonly ruleId: string;
  readonly messageId: string;
  readonly range: AST.Range;
  readonly suggestions: readonly Required<Pick<Linter.LintSuggestion, "desc" | "fix" | "messageId">>[];
}
