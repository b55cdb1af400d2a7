import type { Context, Fixable, Safeguards } from "@linted/core";
import { tsScope } from "@linted/ts";
import { runnerProcessor } from "./processor.js";

/** The rule takes a variable in brackets for a matcher's name. */
function renamesMatcher({ fix }: Fixable, text: string): boolean {
  return fix.text.startsWith("'") || text.slice(0, fix.range[0]).trimEnd().endsWith(".");
}

export function jestSafeguards(context: Context): Safeguards {
  const scripts = tsScope.safeguards?.(context);
  return {
    // The meaning comes along, since it shares a parse with `narrow`.
    ...scripts,
    processor: runnerProcessor(context),
    narrow(finding, file, project) {
      if (finding.ruleId !== "jest/no-alias-methods") return scripts?.narrow?.(finding, file, project);
      return renamesMatcher(finding, file.text) ? finding.fix : undefined;
    },
  };
}
