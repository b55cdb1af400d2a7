import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline/promises";
import { foldersUpFrom, type Plan } from "@linted/core";
import { withSuppressed } from "../../baseline/counts.js";
import { BASELINE_NAME, writeBaseline } from "../../baseline/file.js";
import { readArguments } from "../../call/arguments.js";
import { INIT_FLAGS } from "../../call/flags.js";
import { readLintCall } from "../../call/lint-call.js";
import { Failure } from "../../failure.js";
import { writeSafely } from "../../io/files.js";
import { shown } from "../../io/paths.js";
import { counted, print } from "../../io/terminal.js";
import type { Product } from "../../product.js";
import { nearestPlan } from "../../config/plans.js";
import { filePlanOf } from "../../config/file-plan.js";
import { sum } from "../../results.js";
import { select } from "../../selection/select.js";
import { projectAbove, setupFinder } from "../../selection/setup.js";
import { section } from "../explain/wording.js";
import { findProblems } from "../lint.js";
import { detected } from "./detected.js";
import { configStep, editorStep, scriptStep, type Step } from "./steps.js";

const EVERY_FILE = ["--no-error-on-unmatched-pattern"];

/** An interrupt, or the end of input, is a no. */
async function confirm(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await Promise.race([terminal.question(`${question} [Y/n] `), once(terminal, "close")]).catch(() => undefined);
  terminal.close();
  if (typeof answer === "string") return /^(?:y|yes)?$/iu.test(answer.trim());
  print("no");
  return false;
}

async function offerBaseline(product: Product, root: string, asksNothing: boolean): Promise<void> {
  const file = path.join(root, BASELINE_NAME);
  if (existsSync(file)) {
    print(`Kept the baseline, ${shown(file)}. Run "linted" to see what is new.`);
    return;
  }
  const findings = await findProblems(product, readLintCall(EVERY_FILE, root));
  const baseline = withSuppressed(new Map(), findings, "all");
  const recordable = sum([...baseline.values()].flatMap(rules => [...rules.values()]), count => count);
  const errors = sum(findings.results, ({ errorCount }) => errorCount);
  const fixable = sum(findings.results, ({ fixableErrorCount }) => fixableErrorCount);
  print(errors === 0 ? "Found no errors, so there is no need for a baseline." : `Found ${counted(errors, "error")}.`);
  if (fixable > 0) print(`"linted --fix" can mend ${fixable}. It leaves baselined errors alone, unless you add --no-suppressions.`);

  if (recordable > 0) {
    const canAsk = process.stdin.isTTY && process.stdout.isTTY;
    if (asksNothing || (canAsk && await confirm("Record them as a baseline, so that only new ones fail?"))) {
      await writeBaseline(file, baseline);
      print(`Recorded ${counted(recordable, "error")} in ${shown(file)}. Commit it: from now on, only new ones fail.`);
    } else {
      print(`"linted --suppress-all" records a baseline later, so that only new errors fail.`);
    }
  }
  const fatal = sum(findings.results, ({ fatalErrorCount }) => fatalErrorCount);
  const directives = errors - recordable - fatal;
  if (fatal > 0) print(`No baseline can hold ${counted(fatal, "file")} that could not be linted. "linted" says what is wrong.`);
  const cure = 'Remove with "linted --fix --fix-type directive", or by hand where one names no rule.';
  if (directives > 0) print(`No baseline can hold ${counted(directives, "unused eslint comment")}. ${cure}`);
}

/** The indent that the project's layout wants of a new JSON file. */
async function indentFor(file: string, plan: Plan | undefined): Promise<string> {
  const { indent = 2 } = (plan && (await filePlanOf(file, plan)).format) ?? {};
  return indent === "tab" ? "\t" : " ".repeat(indent);
}

function toRow({ file, note, before, after }: Step): string[] {
  const change = before === undefined ? "created" : "updated";
  return [after === undefined ? "kept" : change, shown(file), note];
}

export async function init(product: Product, argv: readonly string[]): Promise<number> {
  const { has, positionals } = readArguments(argv, INIT_FLAGS);
  if (positionals.length > 0) throw new Failure(`"linted init" takes no path. Run it in the project's folder.`);
  const root = projectAbove(process.cwd());

  const call = readLintCall(EVERY_FILE, root);
  const { batches } = await select(call, setupFinder(product, call));
  const plan = nearestPlan(root);
  const indent = await indentFor(path.join(root, ".vscode", "settings.json"), plan);

  // Every step is worked out before the first is taken, so a broken file stops them all.
  const config = configStep(root);
  const steps = [config, ...scriptStep(root, indent), editorStep(root, product.scopes, indent)];
  for (const { file, before, after } of steps) {
    if (after !== undefined) await writeSafely(file, after, before);
  }

  const facts = plan ? detected(plan, batches.flatMap(({ sources }) => sources).map(source => source.path)) : [];
  print([...section("Detected", facts), ...section("Set up", steps.map(toRow)), ""].slice(1).join("\n"));

  const isInstalled = foldersUpFrom(root).some(folder => existsSync(path.join(folder, "node_modules", "linted"))) || "pnp" in process.versions;
  if (isInstalled || config.after === undefined) await offerBaseline(product, root, has("yes"));
  else print(`The config imports linted, which this project has not installed. Install it, and run "linted init" again for the baseline.`);
  return 0;
}
