import type { PrintGuard } from "@linted/core";
import { warnOnce } from "@linted/core/internal";
import type { Rule } from "eslint";
import { judge } from "../judge.js";
import { GUARD_KEY, SETTINGS_KEY } from "../layers.js";
import { askAndWait } from "../worker/client.js";

/** It needs only the text, and so runs in any language. */
export const print: Rule.RuleModule = {
  meta: {
    type: "layout",
    docs: { description: "Lay out the file as Prettier does, with the project's Prettier or oxfmt settings" },
    fixable: "code",
    schema: [],
  },
  create(context) {
    const { filename, physicalFilename, sourceCode, settings } = context;
    // A block is printed with the file around it.
    if (filename !== physicalFilename) return {};

    const file = { path: filename, text: sourceCode.text };
    const guard = (settings[GUARD_KEY] as () => PrintGuard | undefined)();
    const draft = askAndWait({ file, oxfmt: String(settings[SETTINGS_KEY]), printing: guard?.printingOf(file) ?? {} });
    const { differences, notices } = judge(file, draft, guard);
    for (const notice of notices) warnOnce(notice, notice);
    for (const {
      range: [start, end],
      message,
      fix,
    } of differences) {
      const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
      context.report({ loc, message: "{{message}}", data: { message }, fix: () => fix ?? null });
    }
    return {};
  },
};
