import type { Linter } from "eslint";
import type { SourceFile } from "./safeguards/types.js";

/** Files that are checked together, laid out for a compiler that goes by the nearest tsconfig.json. */
export interface PortableProgram {
  readonly files: readonly string[];
  /** The texts that the compiler must read in place of the disk's, by path. */
  readonly overlay: Readonly<Record<string, string>>;
  /** The path under which the overlay holds a file, if it is not the file's own. */
  readonly aliasOf?: (file: string) => string;
  /** Where a character of the overlay's text of a file stands in its own text. Generated code stands nowhere. */
  readonly originOf: (file: string, index: number) => number | undefined;
  /** Why TypeScript 7 would not see these files as the scope's parser does. */
  readonly obstacle?: string;
  /**
   * A compiler can start before the installed packages are surveyed. This surveys them, and tells whether the overlay
   * has all that they need. If not, the programs must be asked for again.
   */
  readonly isComplete?: () => boolean;
}

export interface TypeFacts {
  /** Differs whenever a type that the file can see may. */
  readonly digest: string;
  /** Whether a compiler can work out its types without the scope's help. */
  readonly isPortable: boolean;
  /** Where its types say less than they seem to, as the plain data that the scope's exemptions go by. */
  readonly gaps?: unknown;
  /** A fault in the project's set-up that bears on the file, with the cure. */
  readonly notice?: string;
}

/** What the answers so far rest on. */
export interface TypeInputs {
  /** Files whose content counts. */
  readonly read: ReadonlySet<string>;
  /** Paths of which it counts only whether they exist, and where they lead. */
  readonly probed: ReadonlySet<string>;
  /** Folders whose entries count. */
  readonly listed: ReadonlySet<string>;
}

/**
 * Keeps plain data from one run to the next. It is worked out anew when the version of its name differs, or when one of
 * the inputs that it names has changed.
 */
export type Remember = <Value>(
  name: string,
  version: string,
  workOut: () => Value,
  inputsOf?: (value: Value) => Readonly<Record<keyof TypeInputs, Iterable<string>>>,
) => Value;

/** What a scope can tell of its files' types without checking them. It is a snapshot, for one run of a tool. */
export interface TypeSurvey {
  readonly programsOf: (files: readonly SourceFile[]) => PortableProgram[];
  readonly factsOf: (file: string) => TypeFacts;
  /** Drops native findings. A scope's exemptions do that for both engines, so ours have none. */
  readonly sift?: (file: string, messages: Linter.LintMessage[]) => Linter.LintMessage[];
  readonly inputs: TypeInputs;
}
