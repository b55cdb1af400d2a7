import type { FormatOptions, Plan } from "@linted/core";
import type { Product } from "@linted/core/internal";
import type { ESLint } from "eslint";
import type { Keys } from "./style/evidence.js";

/** What linting the whole project has found. */
export interface FirstRun {
  readonly results: readonly ESLint.LintResult[];
  /** How many of the errors a baseline can hold. */
  readonly recordable: number;
  readonly record: () => Promise<void>;
}

/** What `linted init` was asked, and what the command does for it. */
export interface Host {
  readonly product: Product;
  readonly root: string;
  /** Left out where the project has none. */
  readonly configFile?: string;
  readonly baselineFile: string;
  readonly migrates: boolean;
  readonly asksNothing: boolean;
  /** Whether to show the change, and make none. */
  readonly isDryRun: boolean;
  /** Under the plan of a new config, or else under the config that is there. */
  readonly filesToLint: (plan?: Plan) => Promise<string[]>;
  /** Runs `houseStyle` with the command's cache and the project's baseline. */
  readonly formatOf: (plan: Plan, settled: Keys) => Promise<FormatOptions>;
  readonly write: (file: string, text: string, expected?: string) => Promise<void>;
  readonly lint: () => Promise<FirstRun>;
}
