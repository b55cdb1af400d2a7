import path from "node:path";
import type { Plan } from "@linted/core";
import {
  configFilesIn,
  filePlanOf,
  legacyConfigsIn,
  nearestPlan,
  print,
  printable,
  section,
  shown,
} from "@linted/core/command";
import type { Host } from "./host.js";
import { byPrettier } from "./migration/layout.js";
import { isInstalled } from "./project.js";
import { offerBaseline } from "./steps/baseline-step.js";
import { type ConfigStep, configStep, couldPrint } from "./steps/config-step.js";
import { detected } from "./steps/detected.js";
import { leftoverRows } from "./steps/leftovers.js";
import { omissionLines } from "./steps/omissions.js";
import { offeredRows } from "./steps/optional-scopes.js";
import { otherToolRows } from "./steps/other-tools.js";
import { editorStep, scriptStep, settingsFileFor, type Step } from "./steps/steps.js";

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
  return [
    ...sources.map((file) => ["read", shown(file), "carried over"]),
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

/** What a step would write: the whole of a config or a new file, and else the lines that it adds. */
function previewOf({ file, before, after }: Step, configFile: string): string[] {
  if (after === undefined || file.endsWith(".bak")) return [];
  const known = new Set(file === configFile ? [] : before?.split(/,?\r?\n/u));
  const lines = after
    .trimEnd()
    .split(/\r?\n/u)
    .filter((line) => !known.has(line.replace(/,$/u, "")));
  return ["", shown(file), ...lines.map((line) => `+ ${printable(line.replaceAll("\t", "  "))}`.trimEnd())];
}

function migrationLines({ migration, file }: ConfigStep): string[] {
  if (!migration) return [];
  const { presets, losses, omissions } = migration;
  const replaced = presets.length > 0 ? ["", `linted takes the place of ${printable(presets.join(", "))}.`] : [];
  const ofXo = presets.includes("xo")
    ? [["xo", "its own choice of rules, with those of unicorn, import, n and ava"]]
    : [];
  return [
    ...replaced,
    ...section("Checked before, and not by linted", [...ofXo, ...losses]),
    ...omissionLines(omissions),
    ...section("To finish", leftoverRows(migration, file)),
  ];
}

export async function init(host: Host): Promise<void> {
  const { product, root } = host;
  // Every step is worked out before the first is taken, so a broken file stops them all.
  const config = await configStep(host);
  const { migration, usesLinted } = config;
  const lintedFiles = await host.filesToLint(migration?.plan);
  const plan = migration?.plan ?? (usesLinted ? nearestPlan(root) : undefined);
  const settingsFile = settingsFileFor(root);
  const indent = await indentFor(path.join(root, ".vscode", "settings.json"), plan);
  const steps = [
    ...config.steps,
    ...scriptStep(root, indent),
    await printed(editorStep(settingsFile, plan?.scopes ?? product.scopes, indent), plan),
  ];
  for (const { file, before, after } of steps) {
    if (after !== undefined && !host.isDryRun) await host.write(file, after, before);
  }

  const facts = plan ? detected(plan, lintedFiles) : [];
  const rows = [...steps.map(toRow), ...otherConfigRows(config, plan)];
  const sections = [
    ...section("Detected", facts),
    ...section(host.isDryRun ? "Would set up" : "Set up", rows),
    ...section("Could be linted too", plan ? offeredRows(product, plan) : []),
    ...section("Other tools", plan ? otherToolRows(plan) : []),
    ...migrationLines(config),
    ...(host.isDryRun ? steps.flatMap((step) => previewOf(step, config.file)) : []),
  ];
  print([...sections.slice(1), ""].join("\n"));

  if (host.isDryRun) {
    print("This was a dry run. Nothing was written.");
    return;
  }
  if (plan && plan.settings.format === undefined && couldPrint(product, root)) {
    print(`Keep running Prettier's check, or give linted() the option format: "prettier", and one run does both.`);
  }
  if (!usesLinted) print("None of linted's rules run yet. What follows is about the config as it is.");
  const cure = 'Install it, and run "linted init" again for the baseline.';
  if (isInstalled(root) || !migration) await offerBaseline(host);
  else print(`The config imports linted, which this project has not installed. ${cure}`);
}
