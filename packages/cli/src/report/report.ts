import path from "node:path";
import type { ESLint, Linter } from "eslint";
import type { Drift } from "../baseline/counts.js";
import type { LintCall } from "../call/lint-call.js";
import type { Batch } from "../selection/select.js";
import { isFolder } from "../selection/setup.js";

export interface Report {
  readonly call: LintCall;
  readonly version: string;
  readonly batches: readonly Batch[];
  /** Without the files that were ignored, or skipped for their content. */
  readonly lintedCount: number;
  /** Every file's result, after the baseline. */
  readonly all: readonly ESLint.LintResult[];
  /** The results to show, which --quiet thins out. */
  readonly results: ESLint.LintResult[];
  readonly drifts: readonly Drift[];
  readonly hasBaseline: boolean;
  /** The paths of the baselines that this run wrote. */
  readonly updatedBaselines: readonly string[];
  /** What a reader must know before trusting the verdict. */
  readonly notice?: string;
  /** Whether --fix would apply a message's fix. */
  readonly canFix: (file: string, message: Linter.LintMessage) => boolean;
}

export type Format = (report: Report) => Promise<string> | string;

/** The folders of which the run took in every file. */
export function coveredFolders({ call }: Report): string[] {
  if (call.stdin || call.shard || call.changedSince !== undefined) return [];
  return call.patterns.map((pattern) => path.resolve(call.cwd, pattern)).filter(isFolder);
}

/** Some messages, such as that a file is ignored, have no place. */
export function placeOf(
  message: Linter.LintMessage,
): Required<Pick<Linter.LintMessage, "column" | "endColumn" | "endLine" | "line">> | undefined {
  const { line = 0, column = 1, endLine = line, endColumn = column } = message as Partial<Linter.LintMessage>;
  return line > 0
    ? { line, column: Math.max(column, 1), endLine: Math.max(endLine, line), endColumn: Math.max(endColumn, 1) }
    : undefined;
}
