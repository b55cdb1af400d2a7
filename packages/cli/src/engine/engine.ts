import type { ESLint, Linter } from "eslint";
import type { Batch } from "../selection/select.js";

export interface Fixing {
  /** Whether to apply the rules' own fixes. */
  readonly applies: boolean;
  readonly types?: ESLint.FixType[];
  readonly allows: (file: string, message: Linter.LintMessage) => boolean;
  /** The rules whose only suggestion is applied as well. */
  readonly suggestionsOf: ReadonlySet<string>;
}

export interface Job extends Batch {
  readonly fixing: Fixing;
  readonly runsWarnings: boolean;
  readonly allowsInlineConfig: boolean;
  /** Called as each file is done. */
  readonly onLinted: () => void;
}

export interface Linted {
  /** As ESLint gives it: no baseline is applied, and fixes are only in `output`. */
  readonly result: ESLint.LintResult;
  /** The text that `output` was made from, so that a file that has changed since is left alone. */
  readonly fixedFrom?: string;
}

/** Lints the files of a job. It writes no source file and prints nothing. */
export type Engine = (job: Job) => Promise<Linted[]>;
