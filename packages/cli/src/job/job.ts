import type { ESLint, Linter } from "eslint";
import type { Batch, Source } from "../selection/select.js";

export interface Fixing {
  /** Whether to apply the rules' own fixes. */
  readonly applies: boolean;
  readonly types?: ESLint.FixType[];
  readonly allows: (file: string, message: Linter.LintMessage) => boolean;
  /** The rules whose only suggestion is applied as well. */
  readonly suggestionsOf: ReadonlySet<string>;
}

export const NO_FIXING: Fixing = { applies: false, allows: () => false, suggestionsOf: new Set() };

export interface Job<Item extends Source = Source> extends Batch {
  readonly sources: readonly Item[];
  readonly fixing: Fixing;
  readonly runsWarnings: boolean;
  readonly allowsInlineConfig: boolean;
  /** Whether to tell where a crash has happened. */
  readonly debugs: boolean;
  /** Narrows the rules that run on a file. */
  readonly runs?: (file: string, ruleId: string) => boolean;
  /** Called as each file is done. */
  readonly onLinted: () => void;
}

export interface FileResult {
  /** As ESLint gives it: no baseline is applied, and fixes are only in `output`. */
  readonly result: ESLint.LintResult;
  /** The text that `output` was made from, so that a file that has changed since is left alone. */
  readonly fixedFrom?: string;
  /** What was said of the project's set-up while the file was linted. */
  readonly notices?: readonly string[];
  /** Whether the scope passed over the file for its content, as with generated code. */
  readonly isSkipped?: boolean;
  /** Whether a crash or the like kept some rules from the file, so that this is no verdict to keep. */
  readonly hasFailed?: boolean;
}

/** Whether the fixing would act on one of a file's messages. */
export function wouldChange(
  { applies, allows, suggestionsOf }: Fixing,
  file: string,
  messages: readonly Linter.LintMessage[],
): boolean {
  return messages.some(
    (message) =>
      (applies && message.fix !== undefined && allows(file, message)) || suggestionsOf.has(message.ruleId ?? ""),
  );
}

/** Lints the files of a job. It writes no source file and prints nothing. */
export type Engine<Item extends Source = Source> = (job: Job<Item>) => Promise<FileResult[]>;
