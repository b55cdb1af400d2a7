import { severityOf } from "@linted/core/command";
import { withoutBom } from "@linted/core/internal";
import type { Linter } from "eslint";
import type { FileResult } from "../job/job.js";
import type { ResolvedFile } from "../job/resolved-files.js";
import { resultOf } from "../results.js";
import type { Finding } from "./finding.js";
import { locator } from "./positions.js";

/** In a file without directives, native findings need only the scope's processor, and ESLint can stay out of it. */
export function postprocess({ path, text, config }: ResolvedFile, findings: readonly Finding[]): FileResult {
  if (findings.length === 0) return { result: resultOf(path, text, []) };
  const locate = locator(withoutBom(text));
  const inOrder = findings.toSorted((one, other) => one.range[0] - other.range[0]);
  const messages = inOrder.map(({ ruleId, message, messageId, range, fix, suggestions = [] }): Linter.LintMessage => {
    const { start, end } = locate(range);
    return {
      ruleId,
      severity: severityOf(config.rules?.[ruleId]) === 1 ? 1 : 2,
      message,
      line: start.line,
      column: start.column + 1,
      ...(messageId !== undefined && { messageId }),
      endLine: end.line,
      endColumn: end.column + 1,
      ...(fix && { fix }),
      ...(suggestions.length > 0 && { suggestions: [...suggestions] }),
    };
  });
  config.processor?.preprocess?.(text, path);
  return { result: resultOf(path, text, config.processor?.postprocess?.([messages], path) ?? []) };
}
