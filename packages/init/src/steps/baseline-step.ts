import { existsSync } from "node:fs";
import { counted, print, shown, sum } from "@linted/core/command";
import type { Host } from "../host.js";
import { canAsk, confirm } from "./questions.js";

export async function offerBaseline({ baselineFile: file, asksNothing, lint }: Host): Promise<void> {
  if (existsSync(file)) {
    print(`Kept the baseline, ${shown(file)}. Run "linted" to see what is new.`);
    return;
  }
  const { results, recordable, record } = await lint();
  const errors = sum(results, ({ errorCount }) => errorCount);
  const fixable = sum(results, ({ fixableErrorCount }) => fixableErrorCount);
  print(errors === 0 ? "Found no errors, so there is no need for a baseline." : `Found ${counted(errors, "error")}.`);
  if (fixable > 0) {
    print(`"linted --fix" can mend ${fixable}. It leaves baselined errors alone, unless you add --no-suppressions.`);
  }

  if (recordable > 0) {
    if (asksNothing || (canAsk() && (await confirm("Record them as a baseline, so that only new ones fail?")))) {
      await record();
      print(`Recorded ${counted(recordable, "error")} in ${shown(file)}. Commit it: from now on, only new ones fail.`);
    } else {
      print(`"linted --suppress-all" records a baseline later, so that only new errors fail.`);
    }
  }
  const fatal = sum(results, ({ fatalErrorCount }) => fatalErrorCount);
  const directives = errors - recordable - fatal;
  if (fatal > 0) {
    print(`No baseline can hold ${counted(fatal, "file")} that could not be linted. "linted" says what is wrong.`);
  }
  const cure = 'Remove with "linted --fix --fix-type directive", or by hand where one names no rule.';
  if (directives > 0) print(`No baseline can hold ${counted(directives, "unused eslint comment")}. ${cure}`);
}
