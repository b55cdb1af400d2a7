import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import linted from "linted";
import ts from "typescript";
import { agreement } from "./agreement.js";
import { lintedConfig, SINGLE_FILES, stockConfig } from "./configs.js";
import { edit, mostImported } from "./edit.js";
import { type Command, compare } from "./measure.js";
import { copyFolder, copyRxjs, installed, installTools, write } from "./projects.js";
import { isReactApp, stockReactConfig } from "./react.js";
import { judged, printTable } from "./table.js";
import { isVueApp, stockVueConfig } from "./vue.js";

const ESLINT = path.join(installed("eslint"), "bin/eslint.js");
const LINTED = path.join(installed("linted"), "dist/bin.js");
const PRETTIER = path.join(installed("prettier"), "bin/prettier.cjs");

/** Wall time as a share of stock. */
const LIMITS = {
  "TypeScript library": { eslint: 1.1, cold: 0.25, edited: 0.2, warm: 0.1, formatted: 0.5, fix: 1.5 },
  "Svelte app": { eslint: 0.7, cold: 0.25, edited: 0.1, warm: 0.03, formatted: 0.45, fix: 1.5 },
  "React app": { eslint: 1.1, cold: 0.25, edited: 0.2, warm: 0.1, formatted: 0.5, fix: 1.5 },
  "Vue app": { eslint: 0.7, cold: 0.4, edited: 0.2, warm: 0.1, formatted: 0.7, fix: 1.5 },
  "component library": { eslint: 0.7, cold: 0.5, edited: 0.2, warm: 0.1, formatted: 0.7, fix: 1.5 },
};
/** Of stock and Prettier together. */
const PRINTING_LIMIT = 0.3;
const MOST_DISAGREEMENT_PERCENT = 2;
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

function kindOf(cwd: string): keyof typeof LIMITS {
  if (isVueApp(cwd)) return "Vue app";
  if (isReactApp(cwd)) return "React app";
  if (ts.sys.readDirectory(cwd, [".svelte"], ["**/node_modules"]).length === 0) return "TypeScript library";
  const manifest = JSON.parse(fs.readFileSync(path.join(cwd, "package.json"), "utf8")) as { exports?: unknown };
  return manifest.exports === undefined && fs.existsSync(path.join(cwd, "src/routes"))
    ? "Svelte app"
    : "component library";
}

function stockConfigOf(kind: keyof typeof LIMITS, ignores: readonly string[]): string {
  if (kind === "React app") return stockReactConfig(ignores);
  if (kind === "Vue app") return stockVueConfig(ignores);
  return stockConfig(kind !== "TypeScript library", ignores);
}

function configure(cwd: string, format: boolean | "prettier" = false): void {
  installTools(cwd);
  write(cwd, { "eslint.config.mjs": lintedConfig(format, { react: isReactApp(cwd), vue: isVueApp(cwd) }) });
}

/** The files that our config ignores, as globs. */
async function ignoredIn(cwd: string): Promise<string[]> {
  const overrideConfig = linted({ root: cwd }).filter(({ name }) => name?.startsWith("linted/ignores/"));
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [...overrideConfig, { files: ["**/*.{ts,tsx,svelte,vue}"] }],
  });
  const ignored: string[] = [];
  for (const file of ts.sys.readDirectory(cwd, undefined, ["**/node_modules"], ["**/*", ".*/**/*", "**/.*/**/*"])) {
    const isScript = /\.(?:[cm]?js|tsx?|svelte|vue)$/u.test(file);
    if (isScript && (await eslint.isPathIgnored(file))) {
      ignored.push(path.relative(cwd, file).replaceAll(/[()[\]{}]/gu, "?"));
    }
  }
  return ignored;
}

/** A copy whose code is in Prettier's layout, as that of a team which checks it. */
function printedCopy(cwd: string): string {
  const copy = `${cwd}-printed`;
  copyFolder(cwd, copy);
  configure(copy, "prettier");
  spawnSync(process.execPath, [LINTED, "--fix", "--fix-type", "layout"], { cwd: copy, stdio: "ignore" });
  return copy;
}

/** Prettier's check of the files that linted has a verdict on. */
function checking(cwd: string): Command {
  const results = JSON.parse(fs.readFileSync(reportOf(cwd, "printed"), "utf8")) as ESLint.LintResult[];
  const files = results.map(({ filePath }) => filePath);
  return { cwd, words: [PRETTIER, "--check", "--ignore-unknown", "--plugin", "prettier-plugin-svelte", ...files] };
}

export async function benchProject(title: string, cwd: string, runs: number): Promise<void> {
  const kind = kindOf(cwd);
  const limits = LIMITS[kind];
  configure(cwd);
  write(cwd, { "stock.config.mjs": stockConfigOf(kind, await ignoredIn(cwd)) });
  const popular = mostImported(cwd);
  const saved = fs.readFileSync(popular);
  const copy = `${cwd}-formatted`;
  function restore(): void {
    fs.writeFileSync(popular, saved);
    fs.rmSync(copy, { recursive: true, force: true });
    copyFolder(cwd, copy);
    configure(copy, true);
  }
  const printed = printedCopy(cwd);
  // Each command starts from what the one before it has left.
  const costs = await compare(
    {
      stock: linting(cwd, ESLINT, "stock", "--config", "stock.config.mjs"),
      eslint: linting(cwd, ESLINT, "eslint"),
      cold: cold(linting(cwd, LINTED, "cold")),
      warm: linting(cwd, LINTED, "warm"),
      edited: { ...linting(cwd, LINTED, "edited"), before: () => edit(popular) },
      fix: { ...linting(copy, LINTED, "fix", "--fix"), before: restore },
      formatted: cold(linting(copy, LINTED, "formatted")),
      printed: cold(linting(printed, LINTED, "printed")),
    },
    runs,
  );
  const { prettier } = await compare({ prettier: checking(printed) }, runs);

  const row = (label: string, name: keyof typeof costs, limit?: number, memoryLimit?: number): string[] => [
    label,
    `${costs[name].seconds.toFixed(2)} s`,
    judged({ figure: costs[name].seconds / costs.stock.seconds, limit }, 3),
    `${judged({ figure: costs[name].megabytes, limit: memoryLimit }, 0)} MB`,
  ];
  printTable(`${title}, a ${kind}`, [
    ["", "Time", "Share of stock", "Peak memory"],
    row("Stock presets", "stock"),
    row("eslint with our config", "eslint", limits.eslint),
    row("linted, cold", "cold", limits.cold, Math.round(costs.stock.megabytes)),
    row(`linted, after an edit to ${path.relative(cwd, popular)}`, "edited", limits.edited),
    row("linted, nothing changed", "warm", limits.warm),
    row("linted, cold, formatting on, code already formatted", "formatted", limits.formatted),
    row("linted, first --fix, formatting on", "fix", limits.fix),
  ]);

  const share = judged(
    { figure: costs.printed.seconds / (costs.stock.seconds + prettier.seconds), limit: PRINTING_LIMIT },
    3,
  );
  const times = `${costs.printed.seconds.toFixed(2)} s, and prettier --check ${prettier.seconds.toFixed(2)} s`;
  console.log(`  Cold with format: "prettier" takes ${times}. Share of stock and Prettier together: ${share}`);

  const { shared, all } = agreement(reportOf(cwd, "eslint"), reportOf(cwd, "cold"));
  const differing = judged({ figure: all === 0 ? 0 : (100 * (all - shared)) / all, limit: MOST_DISAGREEMENT_PERCENT });
  console.log(`  linted and eslint agree on ${shared} of ${all} findings. Percent that differ: ${differing}`);
  if (!fs.readFileSync(reportOf(cwd, "cold")).equals(fs.readFileSync(reportOf(cwd, "warm")))) {
    throw new Error("The cached report differs from the cold one.");
  }
}

export async function benchSingleFiles(cwd: string, runs: number): Promise<void> {
  const rows = [["", "Plugin alone", "Our config", "Ratio"]];
  installTools(cwd);
  for (const { name, text, config } of SINGLE_FILES) {
    write(cwd, { [name]: text, "alone.config.mjs": config, "eslint.config.mjs": lintedConfig(true) });
    const { alone, ours } = await compare(
      {
        alone: linting(cwd, ESLINT, "alone", "--config", "alone.config.mjs", name),
        ours: linting(cwd, ESLINT, "ours", name),
      },
      runs,
    );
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
  const { once, tenfold } = await compare(
    { once: cold(linting(small, LINTED, "cold")), tenfold: cold(linting(large, LINTED, "cold")) },
    runs,
  );
  printTable(`rxjs ${SCALE.copies} times over`, [
    ["", "Once", "Tenfold", "Ratio"],
    [
      "linted, cold",
      `${once.seconds.toFixed(2)} s`,
      `${tenfold.seconds.toFixed(2)} s`,
      judged({ figure: tenfold.seconds / once.seconds, limit: SCALE.limit }),
    ],
  ]);
}
