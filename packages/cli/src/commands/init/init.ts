import path from "node:path";
import type { Plan } from "@linted/core";
import { readArguments } from "../../call/arguments.js";
import { INIT_FLAGS } from "../../call/flags.js";
import { readLintCall } from "../../call/lint-call.js";
import { Failure } from "../../failure.js";
import { writeSafely } from "../../io/files.js";
import { shown } from "../../io/paths.js";
import { print } from "../../io/terminal.js";
import { byPrettier } from "../../migration/layout.js";
import { legacyConfigsIn } from "../../migration/legacy-files.js";
import { isInstalled } from "../../migration/migrate.js";
import type { Product } from "../../product.js";
import { configFilesIn, nearestPlan } from "../../config/plans.js";
import { filePlanOf } from "../../config/file-plan.js";
import { select } from "../../selection/select.js";
import { projectAbove, setupFinder, setupOf } from "../../selection/setup.js";
import { section } from "../explain/wording.js";
import { EVERY_FILE, offerBaseline } from "./baseline-step.js";
import { type ConfigStep, configStep, couldPrint } from "./config-step.js";
import { detected } from "./detected.js";
import { omissionLines } from "./omissions.js";
import { offeredRows } from "./optional-scopes.js";
import { editorStep, scriptStep, type Step } from "./steps.js";

/** The indent that the project's layout wants of a new JSON file. */
async function indentFor(file: string, plan: Plan | undefined): Promise<string> {
  const { indent = 2 } = (plan && (await filePlanOf(file, plan)).format) ?? {};
  return indent === "tab" ? "\t" : " ".repeat(indent);
}

function toRow({ file, note, before, after }: Step): string[] {
  const change = before === undefined ? "created" : "updated";
  return [after === undefined ? "kept" : change, shown(file), note];
}

/** What became of the other configs that the project has. */
function otherConfigRows({ migration }: ConfigStep, plan: Plan | undefined): string[][] {
  if (!plan) return [];
  const { root } = plan.project;
  const sources = (migration?.sources ?? []).map((name) => path.join(root, name));
  const unread = legacyConfigsIn(plan.project).filter((file) => !sources.includes(file) && path.dirname(file) === root);
  const nested = configFilesIn(plan).filter((file) => path.dirname(file) !== root);
  const cure = (file: string): string =>
    path.basename(file) === "package.json" ? "remove its ESLint keys" : "delete it";
  return [
    ...sources.map((file) => ["read", shown(file), `carried over; ${cure(file)} once no tool needs it`]),
    ...unread.map((file) => ["kept", shown(file), "not read beside a flat config"]),
    ...nested.map((file) => ["kept", shown(file), 'holds for its folder; run "linted init" there']),
  ];
}

/** A new file in the layout of the project's Prettier, whose check would otherwise fail on it. */
async function printed(step: Step, plan: Plan | undefined): Promise<Step> {
  const usesPrettier = plan?.project.formatters.some(({ name }) => name === "Prettier") ?? false;
  if (!usesPrettier || step.before !== undefined || step.after === undefined) return step;
  return { ...step, after: (await byPrettier(step.file, step.after)) ?? step.after };
}

export async function init(product: Product, argv: readonly string[]): Promise<number> {
  const { has, positionals } = readArguments(argv, INIT_FLAGS);
  if (positionals.length > 0) throw new Failure(`"linted init" takes no path. Run it in the project's folder.`);
  const root = projectAbove(process.cwd());

  // Every step is worked out before the first is taken, so a broken file stops them all.
  const config = await configStep(product, root, { migrates: has("migrate"), asksNothing: has("yes") });
  const { migration, usesLinted } = config;
  const call = readLintCall(EVERY_FILE, root);
  const newSetup = migration && setupOf(migration.plan);
  const { batches } = await select(call, newSetup ? () => newSetup : setupFinder(product, call));
  const plan = migration?.plan ?? (usesLinted ? nearestPlan(root) : undefined);
  const indent = await indentFor(path.join(root, ".vscode", "settings.json"), plan);
  const steps = [
    ...config.steps,
    ...scriptStep(root, indent),
    await printed(editorStep(root, plan?.scopes ?? product.scopes, indent), plan),
  ];
  for (const { file, before, after } of steps) {
    if (after !== undefined) await writeSafely(file, after, before);
  }

  const lintedFiles = batches.flatMap(({ sources }) => sources).map((source) => source.path);
  const facts = plan ? detected(plan, lintedFiles) : [];
  const rows = [...steps.map(toRow), ...otherConfigRows(config, plan)];
  const sections = [
    ...section("Detected", facts),
    ...section("Set up", rows),
    ...section("Could be linted too", plan ? offeredRows(product, plan) : []),
    ...omissionLines(migration?.omissions ?? []),
  ];
  print([...sections.slice(1), ""].join("\n"));

  if (plan && plan.settings.format === undefined && couldPrint(product, root)) {
    print(`Keep running Prettier's check, or give linted() the option format: "prettier", and one run does both.`);
  }
  if (!usesLinted) print("None of linted's rules run yet. What follows is about the config as it is.");
  const cure = 'Install it, and run "linted init" again for the baseline.';
  if (isInstalled(root) || !migration) await offerBaseline(product, root, has("yes"));
  else print(`The config imports linted, which this project has not installed. ${cure}`);
  return 0;
}
