import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { ESLint } from "eslint";
import { cold, configure, LINTED, linting, reportOf } from "./commands.js";
import { type Command, compare, type Cost } from "./measure.js";
import { copyFolder, installed } from "./projects.js";
import { judged, printTable } from "./table.js";

const PRETTIER = path.join(installed("prettier"), "bin/prettier.cjs");

/** Wall time as a share of stock. That of the printer is of stock and Prettier together. */
const LIMITS = { fix: 1.5, printed: 0.3 };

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

export async function benchFormatting(cwd: string, runs: number, stock: Cost, formattedLimit: number): Promise<void> {
  const copy = `${cwd}-formatted`;
  function restore(): void {
    fs.rmSync(copy, { recursive: true, force: true });
    copyFolder(cwd, copy);
    configure(copy, true);
  }
  const printedFolder = printedCopy(cwd);
  const { fix, formatted, printed } = await compare(
    {
      fix: { ...linting(copy, LINTED, "fix", "--fix"), before: restore },
      formatted: cold(linting(copy, LINTED, "formatted")),
      printed: cold(linting(printedFolder, LINTED, "printed")),
    },
    runs,
  );
  const { prettier } = await compare({ prettier: checking(printedFolder) }, runs);
  const row = (label: string, { seconds }: Cost, limit?: number, whole = stock.seconds): string[] => [
    label,
    `${seconds.toFixed(2)} s`,
    judged({ figure: seconds / whole, limit }, 3),
  ];
  printTable("With formatting", [
    ["", "Time", "Share of stock"],
    row("linted, first --fix", fix, LIMITS.fix),
    row("linted, cold, code already formatted", formatted, formattedLimit),
    row("prettier --check", prettier),
    row(
      "linted with the printer, cold, against stock and Prettier",
      printed,
      LIMITS.printed,
      stock.seconds + prettier.seconds,
    ),
  ]);
}
