import { existsSync } from "node:fs";
import path from "node:path";
import { withSuppressed } from "../../baseline/counts.js";
import { BASELINE_NAME, writeBaseline } from "../../baseline/file.js";
import { readLintCall } from "../../call/lint-call.js";
import { shown } from "../../io/paths.js";
import { counted, print } from "../../io/terminal.js";
import type { Product } from "../../product.js";
import { sum } from "../../results.js";
import { findProblems } from "../lint.js";
import { canAsk, confirm } from "./questions.js";

export const EVERY_FILE = ["--no-error-on-unmatched-pattern"];

export async function offerBaseline(product: Product, root: string, asksNothing: boolean): Promise<void> {
  const file = path.join(root, BASELINE_NAME);
  if (existsSync(file)) {
    print(`Kept the baseline, ${shown(file)}. Run "linted" to see what is new.`);
    return;
  }
  const findings = await findProblems(product, readLintCall(EVERY_FILE, root));
  const baseline = withSuppressed(new Map(), findings, "all");
  const counts = [...baseline.values()].flatMap((rules) => [...rules.values()]);
  const recordable = sum(counts, (count) => count);
  const errors = sum(findings.results, ({ errorCount }) => errorCount);
  const fixable = sum(findings.results, ({ fixableErrorCount }) => fixableErrorCount);
  print(errors === 0 ? "Found no errors, so there is no need for a baseline." : `Found ${counted(errors, "error")}.`);
  if (fixable > 0) {
    print(`"linted --fix" can mend ${fixable}. It leaves baselined errors alone, unless you add --no-suppressions.`);
  }

  if (recordable > 0) {
    if (asksNothing || (canAsk() && (await confirm("Record them as a baseline, so that only new ones fail?")))) {
      await writeBaseline(file, baseline);
      print(`Recorded ${counted(recordable, "error")} in ${shown(file)}. Commit it: from now on, only new ones fail.`);
    } else {
      print(`"linted --suppress-all" records a baseline later, so that only new errors fail.`);
    }
  }
  const fatal = sum(findings.results, ({ fatalErrorCount }) => fatalErrorCount);
  const directives = errors - recordable - fatal;
  if (fatal > 0) {
    print(`No baseline can hold ${counted(fatal, "file")} that could not be linted. "linted" says what is wrong.`);
  }
  const cure = 'Remove with "linted --fix --fix-type directive", or by hand where one names no rule.';
  if (directives > 0) print(`No baseline can hold ${counted(directives, "unused eslint comment")}. ${cure}`);
}
