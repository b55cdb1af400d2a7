import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import linted from "linted";
import ts from "typescript";
import { agreement } from "./agreement.js";
import { cold, configure, ESLINT, LINTED, linting, reportOf } from "./commands.js";
import { stockConfig } from "./configs.js";
import { addComment, addExport, mostImported } from "./edit.js";
import { benchFormatting } from "./formatting.js";
import { compare } from "./measure.js";
import { write } from "./projects.js";
import { isReactApp, stockReactConfig } from "./react.js";
import { biome, oxlint } from "./references.js";
import { judged, printTable } from "./table.js";
import { isVueApp, stockVueConfig } from "./vue.js";

type Kind = "component library" | "React app" | "Svelte app" | "TypeScript library" | "Vue app";

/** Wall time as a share of stock. */
const LIMITS = {
  large: { cold: 0.22, commented: 0.05, exported: 0.15, warm: 0.03, formatted: 0.45 },
  small: { cold: 0.35, commented: 0.12, exported: 0.2, warm: 0.1, formatted: 0.5 },
  "component library": { cold: 0.5, commented: 0.12, exported: 0.2, warm: 0.06, formatted: 0.7 },
};
/** Stock takes longer than this on a large project. */
const LARGE_SECONDS = 30;
const MOST_MAIN_SHARE = 0.25;
const MOST_DISAGREEMENT_PERCENT = 2;

export interface Wishes {
  readonly runs: number;
  readonly timesFormatting: boolean;
}

function kindOf(cwd: string): Kind {
  if (isVueApp(cwd)) return "Vue app";
  if (isReactApp(cwd)) return "React app";
  if (ts.sys.readDirectory(cwd, [".svelte"], ["**/node_modules"]).length === 0) return "TypeScript library";
  const manifest = JSON.parse(fs.readFileSync(path.join(cwd, "package.json"), "utf8")) as { exports?: unknown };
  return manifest.exports === undefined && fs.existsSync(path.join(cwd, "src/routes"))
    ? "Svelte app"
    : "component library";
}

function stockConfigOf(kind: Kind, ignores: readonly string[]): string {
  if (kind === "React app") return stockReactConfig(ignores);
  if (kind === "Vue app") return stockVueConfig(ignores);
  return stockConfig(kind !== "TypeScript library", ignores);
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

export async function benchProject(title: string, cwd: string, { runs, timesFormatting }: Wishes): Promise<void> {
  const kind = kindOf(cwd);
  configure(cwd);
  write(cwd, { "stock.config.mjs": stockConfigOf(kind, await ignoredIn(cwd)) });
  const popular = mostImported(cwd);
  const saved = fs.readFileSync(popular);
  // Each command starts from what the one before it has left.
  const costs = await compare(
    {
      stock: linting(cwd, ESLINT, "stock", "--config", "stock.config.mjs"),
      eslint: linting(cwd, ESLINT, "eslint"),
      spread: cold(linting(cwd, LINTED, "spread", "--concurrency", "4")),
      cold: cold(linting(cwd, LINTED, "cold")),
      warm: linting(cwd, LINTED, "warm"),
      commented: { ...linting(cwd, LINTED, "commented"), before: () => addComment(popular) },
      exported: { ...linting(cwd, LINTED, "exported"), before: () => addExport(popular) },
      oxlint: { ...oxlint(cwd), before: () => fs.writeFileSync(popular, saved) },
    },
    runs,
  );
  const limits = LIMITS[kind === "component library" ? kind : costs.stock.seconds > LARGE_SECONDS ? "large" : "small"];
  if (timesFormatting) await benchFormatting(cwd, runs, costs.stock, limits.formatted);
  // Its config would make linted leave the layout to it.
  const all = { ...costs, ...(await compare({ biome: biome(cwd) }, runs)) };

  const row = (label: string, name: keyof typeof all, limit?: number, memoryLimit?: number): string[] => [
    label,
    `${all[name].seconds.toFixed(2)} s`,
    judged({ figure: all[name].seconds / all.stock.seconds, limit }, 3),
    `${judged({ figure: all[name].megabytes, limit: memoryLimit }, 0)} MB`,
  ];
  printTable(`${title}, a ${kind}`, [
    ["", "Time", "Share of stock", "Peak memory"],
    row("Stock presets", "stock"),
    row("eslint with our config", "eslint"),
    row("linted, cold", "cold", limits.cold, Math.round(costs.stock.megabytes)),
    row(`linted, after a comment in ${path.relative(cwd, popular)}`, "commented", limits.commented),
    row("linted, after a new export there", "exported", limits.exported),
    row("linted, nothing changed", "warm", limits.warm),
    row("oxlint, with its type-aware rules", "oxlint"),
    row("Biome", "biome"),
  ]);

  const mainShare = judged({
    figure: costs.spread.mainShare,
    limit: limits === LIMITS.large ? MOST_MAIN_SHARE : undefined,
  });
  console.log(`  The main thread's share of all CPU time at --concurrency 4: ${mainShare}`);
  const { shared, all: found } = agreement(reportOf(cwd, "eslint"), reportOf(cwd, "cold"));
  const differing = judged({
    figure: found === 0 ? 0 : (100 * (found - shared)) / found,
    limit: MOST_DISAGREEMENT_PERCENT,
  });
  console.log(`  linted and eslint agree on ${shared} of ${found} findings. Percent that differ: ${differing}`);
  for (const name of ["warm", "spread"]) {
    if (!fs.readFileSync(reportOf(cwd, "cold")).equals(fs.readFileSync(reportOf(cwd, name)))) {
      throw new Error(`The ${name} report differs from the cold one.`);
    }
  }
}
