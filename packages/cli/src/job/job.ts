import type { ESLint, Linter } from "eslint";
import type { Batch, Source } from "../selection/select.js";

export interface Fixing {
  /** Whether to apply the rules' own fixes. */
  readonly applies: boolean;
  readonly types?: ESLint.FixType[];
  /** Whether warnings are left unfixed. */
  readonly isQuiet: boolean;
  /** The rules that are left unfixed in a file. */
  readonly heldIn: (file: string) => ReadonlySet<string>;
  /** The rules whose only suggestion is applied as well. */
  readonly suggestionsOf: ReadonlySet<string>;
}

export const NO_FIXING: Fixing = { applies: false, isQuiet: false, heldIn: () => new Set(), suggestionsOf: new Set() };

/** Whether --fix would apply a message's fix. */
export function mayFix(
  { isQuiet, heldIn }: Pick<Fixing, "heldIn" | "isQuiet">,
  file: string,
  { ruleId, severity }: Linter.LintMessage,
): boolean {
  return (!isQuiet || severity === 2) && !heldIn(file).has(ruleId ?? "");
}

export interface Job<Item extends Source = Source> extends Batch {
  readonly sources: readonly Item[];
  readonly fixing: Fixing;
  readonly runsWarnings: boolean;
  readonly allowsInlineConfig: boolean;
  /** Whether to tell where a crash has happened. */
  readonly debugs: boolean;
  /** The rules that another engine runs on a file. */
  readonly skippedIn?: (file: string) => ReadonlySet<string>;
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
export function wouldChange(fixing: Fixing, file: string, messages: readonly Linter.LintMessage[]): boolean {
  return messages.some(
    (message) =>
      (fixing.applies && message.fix !== undefined && mayFix(fixing, file, message)) ||
      fixing.suggestionsOf.has(message.ruleId ?? ""),
  );
}

/** Lints the files of a job. It writes no source file and prints nothing. */
export type Engine<Item extends Source = Source> = (job: Job<Item>) => Promise<FileResult[]>;

/** What a worker can do: run ESLint, or check the printer's layout. */
export type Work = "layout" | "rules";

/** Has workers do an engine's work where that pays. The files that `staysHere` picks never leave the main thread. */
export type Share = <Item extends Source>(
  work: Work,
  engine: Engine<Item>,
  staysHere?: (item: Item) => boolean,
) => Engine<Item>;
