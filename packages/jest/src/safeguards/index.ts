import type { Context, Fixable, Safeguards } from "@linted/core";
import { safeguardsAlong } from "@linted/core/internal";
import { tsScope } from "@linted/ts";
import { runnerProcessor } from "./processor.js";

/** The rule takes a variable in brackets for a matcher's name. */
function renamesMatcher({ fix }: Fixable, text: string): boolean {
  return fix.text.startsWith("'") || text.slice(0, fix.range[0]).trimEnd().endsWith(".");
}

export function safeguards(context: Context): Safeguards {
  const scripts = safeguardsAlong(tsScope, context);
  return {
    // The meaning comes along, since it shares a parse with `narrow`.
    ...scripts,
    processor: scripts.processor && runnerProcessor(scripts.processor, context.project),
    narrow(finding, file, project) {
      if (finding.ruleId !== "jest/no-alias-methods") return scripts.narrow?.(finding, file, project);
      return renamesMatcher(finding, file.text) ? finding.fix : undefined;
    },
  };
}
