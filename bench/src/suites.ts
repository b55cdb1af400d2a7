import fs from "node:fs";
import path from "node:path";
import linted from "linted";
import { agreement } from "./agreement.js";
import { lintedConfig, SINGLE_FILES, stockConfig } from "./configs.js";
import { type Command, compare } from "./measure.js";
import { copyRxjs, installed, installTools, write } from "./projects.js";
import { judged, printTable } from "./table.js";

const ESLINT = path.join(installed("eslint"), "bin/eslint.js");
const LINTED = path.join(installed("linted"), "dist/bin.js");
const OXLINT = path.join(installed("oxlint"), "bin/oxlint");
const TSGOLINT = path.join(installed("oxlint-tsgolint"), "bin/tsgolint.js");

/** Wall time as a share of stock. */
const LIMITS = { typescript: { eslint: 1.1, cold: 0.25, warm: 0.1 }, svelte: { eslint: 0.7, cold: 0.5, warm: 0.1 } };
const MOST_DISAGREEMENT_PERCENT = 1;
const SINGLE_FILE_LIMIT = 1.5;
const SCALE = { copies: 10, limit: 12 };

function reportOf(cwd: string, name: string): string {
  return `${cwd}.${name}.json`;
}

function linting(cwd: string, script: string, report: string, ...flags: string[]): Command {
  return { cwd, words: [script, "--format", "json", "--output-file", reportOf(cwd, report), ...flags] };
}

function cold(command: Command): Command {
  return {
    ...command,
    before() {
      fs.rmSync(path.join(command.cwd, "node_modules/.cache"), { recursive: true, force: true });
    },
  };
}

function configure(cwd: string): { hasSvelte: boolean } {
  const hasSvelte = fs.readdirSync(cwd, { withFileTypes: true }).some(entry => entry.name !== "node_modules" && (entry.isDirectory()
    ? fs.readdirSync(path.join(cwd, entry.name), { recursive: true, encoding: "utf8" })
    : [entry.name]).some(file => file.endsWith(".svelte") && !file.includes("node_modules")));
  const ignores = linted({ root: cwd }).filter(({ name }) => name?.startsWith("linted/ignores/")).flatMap(config => config.ignores ?? []);
  installTools(cwd);
  write(cwd, {
    "eslint.config.mjs": lintedConfig(false),
    "formatting.config.mjs": lintedConfig(true),
    "stock.config.mjs": stockConfig(hasSvelte, ignores),
  });
  return { hasSvelte };
}

export async function benchProject(title: string, cwd: string, runs: number): Promise<void> {
  const limits = configure(cwd).hasSvelte ? LIMITS.svelte : LIMITS.typescript;
  const costs = await compare({
    stock: linting(cwd, ESLINT, "stock", "--config", "stock.config.mjs"),
    eslint: linting(cwd, ESLINT, "eslint"),
    cold: cold(linting(cwd, LINTED, "cold")),
    warm: linting(cwd, LINTED, "warm"),
    formatting: cold(linting(cwd, LINTED, "formatting", "--config", "formatting.config.mjs")),
    oxlint: {
      cwd,
      words: [OXLINT, "--type-aware", "--silent", "--ignore-pattern", "node_modules"],
      env: { OXLINT_TSGOLINT_PATH: TSGOLINT, OXLINT_TSGOLINT_DANGEROUSLY_SUPPRESS_PROGRAM_DIAGNOSTICS: "true" },
    },
  }, runs);

  const row = (label: string, name: keyof typeof costs, limit?: number, memoryLimit?: number): string[] => [
    label,
    `${costs[name].seconds.toFixed(2)} s`,
    judged({ figure: costs[name].seconds / costs.stock.seconds, limit }, 3),
    `${judged({ figure: costs[name].megabytes, limit: memoryLimit }, 0)} MB`,
  ];
  printTable(title, [
    ["", "Time", "Share of stock", "Peak memory"],
    row("Stock presets", "stock"),
    row("eslint with our config", "eslint", limits.eslint),
    row("linted, cold", "cold", limits.cold, Math.round(costs.stock.megabytes)),
    row("linted, nothing changed", "warm", limits.warm),
    row("linted, cold, with formatting", "formatting"),
    row("oxlint alone, default rules", "oxlint"),
  ]);

  const { shared, all } = agreement(reportOf(cwd, "eslint"), reportOf(cwd, "cold"));
  const differing = judged({ figure: all === 0 ? 0 : 100 * (all - shared) / all, limit: MOST_DISAGREEMENT_PERCENT });
  console.log(`  linted and eslint agree on ${shared} of ${all} findings. Percent that differ: ${differing}`);
  if (!fs.readFileSync(reportOf(cwd, "cold")).equals(fs.readFileSync(reportOf(cwd, "warm")))) throw new Error("The cached report differs from the cold one.");
}

export async function benchSingleFiles(cwd: string, runs: number): Promise<void> {
  const rows = [["", "Plugin alone", "Our config", "Ratio"]];
  installTools(cwd);
  for (const { name, text, config } of SINGLE_FILES) {
    write(cwd, { [name]: text, "alone.config.mjs": config, "eslint.config.mjs": lintedConfig(true) });
    const { alone, ours } = await compare({
      alone: linting(cwd, ESLINT, "alone", "--config", "alone.config.mjs", name),
      ours: linting(cwd, ESLINT, "ours", name),
    }, runs);
    const ratio = judged({ figure: ours.seconds / alone.seconds, limit: SINGLE_FILE_LIMIT });
    rows.push([name, `${alone.seconds.toFixed(2)} s`, `${ours.seconds.toFixed(2)} s`, ratio]);
  }
  printTable("One file through eslint", rows);
}

export async function benchScale(folder: string, runs: number): Promise<void> {
  const [small = "", large = ""] = [1, SCALE.copies].map((copies) => {
    const cwd = path.join(folder, String(copies));
    copyRxjs(cwd, copies);
    configure(cwd);
    return cwd;
  });
  const { once, tenfold } = await compare({ once: cold(linting(small, LINTED, "cold")), tenfold: cold(linting(large, LINTED, "cold")) }, runs);
  printTable(`rxjs ${SCALE.copies} times over`, [
    ["", "Once", "Tenfold", "Ratio"],
    ["linted, cold", `${once.seconds.toFixed(2)} s`, `${tenfold.seconds.toFixed(2)} s`, judged({ figure: tenfold.seconds / once.seconds, limit: SCALE.limit })],
  ]);
}
