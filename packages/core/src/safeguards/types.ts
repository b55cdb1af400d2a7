import type { Linter, Rule } from "eslint";
import type { Project } from "../project/project.js";
import type { Allowances } from "./content.js";
import type { Fixable } from "./edits.js";

export interface SourceFile {
  readonly path: string;
  /** Without a byte-order mark, so that the ranges of fixes index into it. */
  readonly text: string;
}

/** What the project around a file means for printing it. */
export interface Printing {
  /** Options of the printer that follow from it. The project's own settings for the printer win. */
  readonly options?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** Why the file keeps its layout, if it does. */
  readonly obstacle?: string;
}

/** What a language knows about which of its files can be linted, and which fixes are safe. */
export interface Safeguards {
  /** The largest file to lint, in characters. */
  readonly maxLength?: number;
  /** Whether to pass over the file in silence, as with minified code. */
  readonly skips?: (file: SourceFile) => boolean;
  /** Whether the layout rules leave the file as it is, as with minified data. A printer has its own ignore list. */
  readonly keepsLayout?: (file: SourceFile) => boolean;
  /** Why the file cannot be linted, with the cure. It becomes the file's only message. */
  readonly refusal?: (file: SourceFile) => string | undefined;
  /**
   * What the text means, as plain data, which `withComments` may wrap. It throws on text that does not parse.
   * Removing a disable comment must not change it.
   */
  readonly meaning?: (file: SourceFile) => unknown;
  /**
   * What the printer must keep, where it may change more than a layout rule. It is plain data, and throws on text that
   * does not parse. The comments are those of `meaning`, unless `withComments` wraps it.
   */
  readonly data?: (file: SourceFile, allowances: Allowances) => unknown;
  readonly printing?: (file: SourceFile) => Printing;
  /** Whether a rule's fixes must keep `meaning`. All must, if this is left out. The others must keep the comments. */
  readonly guards?: (ruleId: string) => boolean;
  /** Whether the text parses, for a language whose `meaning` takes more than its parser does. */
  readonly parses?: (file: SourceFile) => boolean;
  /** For a rule that is decided with `narrowedFix`: the fix to apply, if one is safe for this code. */
  readonly narrow?: (finding: Fixable, file: SourceFile, project: Project) => Rule.Fix | undefined;
  /**
   * Whether fixes, or those of one rule, can be safe together and unsafe apart, as where indentation has meaning. Those
   * are joined.
   */
  readonly entangled?: boolean | ((ruleId: string) => boolean);
  /** The file's syntax tree, for exemptions. It throws on text that does not parse. */
  readonly syntaxTree?: (file: SourceFile) => unknown;
  /** The language's own processor, which runs inside these safeguards. */
  readonly processor?: Pick<Required<Linter.Processor>, "postprocess" | "preprocess">;
}
