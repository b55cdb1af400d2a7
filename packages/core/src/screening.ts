import type { Settings } from "./options/types.js";

/** How the command tells that a rule has nothing to find in a file. It can only send more work to ESLint. */
export interface Screen {
  /**
   * oxlint's rules that must be silent, each with the options that make it find all that ESLint's rule does.
   * They are named as in its findings, `plugin/rule`, and the command turns those plugins on.
   */
  readonly oxlint?: Readonly<Record<string, object | undefined>>;
  /** The paths that oxlint's rule passes over. */
  readonly skips?: RegExp;
  /** The text in which oxlint is known to miss something, or without which the rule finds nothing with these options. */
  readonly sign?: { readonly test: (text: string, options?: readonly unknown[]) => boolean };
  /** Whether it holds under these options. It does under all, if this is left out. */
  readonly holdsFor?: (settings: Settings) => boolean;
}

/** A plugin whose rules have been compared with their screens. */
export interface ComparedPlugin {
  /** As a message names it. */
  readonly name: string;
  /** The minor versions that were compared, such as "7.1". */
  readonly minors: readonly string[];
  /** The key of ESLint's `settings` that its rules read. Where a user sets it, their screens do not hold. */
  readonly setting?: string;
}

/** What lets the command pass a sound file without parsing it in JavaScript. */
export interface Screening {
  /** By rule id. Each holds for the scope's own options, and a rule without one always runs. */
  readonly screens: Readonly<Record<string, Screen>>;
  /**
   * For a language that oxlint does not read: the text that may not parse, or may hold a directive. The screens speak of
   * all other text.
   */
  readonly doubt?: Pick<RegExp, "test">;
  /** By prefix. */
  readonly compared?: Readonly<Record<string, ComparedPlugin>>;
}
